// derivo.js: everything in one classic script, for the element, the single file and hosts that allow no fetch.
import "../shell/page.ts";
import { addFonts } from "../ui/fonts.ts";

addFonts();
