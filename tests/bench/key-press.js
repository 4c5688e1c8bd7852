// Times key presses, from each one's event to the end of the first frame that shows its result.
import { grammars, textOf } from "./inputs.js";

export const percentile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];

/** Types a letter and erases it, by turns. The page's `isShown` is asked about `typed` or `erased`. */
async function timePresses(page, typed, erased) {
  const times = [];
  for (let press = 0; press < 120; press++) {
    await page.evaluate(timeNextKey, press % 2 ? erased : typed);
    await page.keyboard.press(press % 2 ? "Backspace" : "a");
    times.push(await page.evaluate(() => window.painted));
    await page.waitForTimeout(40 + (press % 17));
  }
  return `median ${Math.round(percentile(times, 0.5))} ms, 95th percentile ${Math.round(percentile(times, 0.95))} ms`;
}

function timeNextKey(expected) {
  window.painted = new Promise((resolve) => {
    const onKey = ({ timeStamp }) => {
      // A message posted from a frame's callback arrives once that frame is painted.
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(performance.now() - timeStamp);
      const look = () => (window.isShown(expected) ? port2.postMessage(0) : requestAnimationFrame(look));
      requestAnimationFrame(look);
    };
    addEventListener("keydown", onKey, { once: true, capture: true });
  });
}

/** The result is the new CYK table and the new verdict. */
export const keyPress = (box, typed, erased) => async (page, open) => {
  await open({ g: textOf(grammars.classic), w: "baaba", view: "cyk" });
  await page.locator(".formula").waitFor();
  await page.waitForTimeout(1000);
  await page.getByRole("textbox", { name: box, exact: true }).click();
  await page.keyboard.press("Control+End");
  await page.evaluate(() => {
    window.isShown = ({ verdict, cells, converted }) =>
      window.inPlayground("[data-verdict]").dataset.verdict === verdict &&
      window.inPlayground(".cyk-table").querySelectorAll(".cell").length === cells &&
      window.inPlayground(".listing h3").textContent.includes("Chomsky") === converted;
  });
  return timePresses(page, typed, erased);
};

/** The least that any page can take if its answers come from a worker. */
export async function echoedKeyPress(page) {
  await page.setContent("<input /><output></output>");
  await page.evaluate(() => {
    const [input, output] = document.body.children;
    const worker = new Worker(URL.createObjectURL(new Blob(["onmessage = ({ data }) => postMessage(data)"])));
    input.oninput = () => worker.postMessage(input.value);
    worker.onmessage = ({ data }) => output.replaceChildren(data);
    window.isShown = (text) => output.textContent === text;
  });
  await page.getByRole("textbox").click();
  return timePresses(page, "a", "");
}
