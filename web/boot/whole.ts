// derivo.js: everything in one classic script, for the element, the single file and hosts that allow no fetch.
import { addFonts } from "../ui/fonts.ts";
import "../shell/element.ts";
import { Page } from "../shell/page.ts";
import { browserWorks, sayUnsupported } from "./browser.ts";

addFonts();
if (browserWorks()) customElements.define("derivo-page", Page);
else sayUnsupported();
