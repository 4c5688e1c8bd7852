// What the site needs for its first answer. Views and dialogs follow when they are opened.
import "../shell/page.ts";
import { addFonts } from "../ui/fonts.ts";

addFonts();
