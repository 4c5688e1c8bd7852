import "./shell/page.ts";
import { addFonts } from "./ui/fonts.ts";

addFonts();
