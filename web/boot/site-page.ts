// What the site needs for its first answer. Views and dialogs follow when they are opened, and the fonts and
// the offline copy once that answer is on screen.
import { Page } from "../shell/page.ts";

/** Missing without HTTPS. */
const workers: ServiceWorkerContainer | undefined = navigator.serviceWorker;
const settled = new Promise((resolve) => addEventListener("derivo-settled", resolve, { once: true }));

// Without them the page still works, in the system's fonts and only online.
Promise.resolve(workers?.controller ?? settled)
  .then(() => import("../ui/fonts.ts"))
  .then(({ addFonts }) => addFonts())
  .catch(() => {});
settled.then(() => workers?.register("sw.js")).catch(() => {});

customElements.define("derivo-page", Page);
