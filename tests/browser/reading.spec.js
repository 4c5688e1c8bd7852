import { button, editor, expect, open, test, verdict } from "./support.js";

const jflap = (type, inside = "") =>
  `<?xml version="1.0"?><structure><type>${type}</type>${inside}</structure>`;
const choose = (page, name, buffer) =>
  page
    .locator("header input[type=file]")
    .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(buffer) });
const chosen = (page) => page.getByRole("list", { name: "Your choices" });

/** Drops or pastes a file on an element. */
const transfer = (target, type, text) =>
  target.evaluate(
    (element, [type, text]) => {
      const data = new DataTransfer();
      data.items.add(new File([text], "g.txt"));
      const init = {
        bubbles: true,
        cancelable: true,
        composed: true,
        dataTransfer: data,
        clipboardData: data,
      };
      element.dispatchEvent(type === "drop" ? new DragEvent(type, init) : new ClipboardEvent(type, init));
    },
    [type, text],
  );

test("another reading is one click away, stays in the link, and lapses with its text", async ({ page }) => {
  await open(page, { g: "S -> aSb | e\nT -> ab", w: "ab" });
  await expect(verdict(page)).toHaveAttribute("data-verdict", "rejected");
  await button(page, "Read e as the empty word").click();
  await expect(verdict(page)).toHaveAttribute("data-verdict", "accepted");
  await button(page, "Withdraw: Read e as the empty word").click();
  await expect(verdict(page)).toHaveAttribute("data-verdict", "rejected");

  await page.getByText("Change the reading").click();
  await page.locator("derivo-reading-choices").getByLabel("Start").selectOption("T");
  await expect(verdict(page)).toHaveAttribute("data-verdict", "accepted");
  // `fill` can type before the editor has heard of its selection, and that reads as a small edit.
  await editor(page).press("ControlOrMeta+a");
  await page.keyboard.insertText("S -> b\nT -> ab");
  await expect(chosen(page)).toHaveCount(0);

  await open(page, { g: "S -> aSb | e", w: "ab", "x.read.is.e": "empty", "x.read.as": "runes" });
  await expect(chosen(page)).toHaveText("Read e as the empty word");
  await expect(verdict(page)).toHaveAttribute("data-verdict", "accepted");
});

test("EBNF shows its plain rules, which can take its place", async ({ page }) => {
  await open(page, { g: 'list = "x" {"," "x"}', w: "x,x", "x.read.as": "ebnf" });
  await expect(verdict(page)).toHaveAttribute("data-verdict", "accepted");
  await page.locator(".read-as .listing").getByRole("button").click();
  await expect(editor(page)).toContainText("list1 → , x list1 | λ");
  await expect(chosen(page)).toHaveCount(0);
});

test("files are opened, dropped and pasted, and a wrong one changes nothing", async ({ page }) => {
  await open(page, { g: "S -> a" });
  await choose(page, "g.txt", Buffer.from("\uFEFFS → ñS | λ\r\n", "utf16le"));
  await expect(editor(page)).toHaveText("S → ñS | λ");
  await choose(page, "g.jff", jflap("grammar", "<production><left>A</left><right>bA</right></production>"));
  await expect(editor(page)).toHaveText("A → bA");
  await transfer(editor(page), "drop", "B -> c");
  await expect(editor(page)).toHaveText("B -> c");
  await transfer(editor(page), "paste", "C -> d");
  await expect(editor(page)).toHaveText("C -> d");

  await transfer(page.locator(".stage"), "drop", "%PDF-1.7");
  await expect(page.getByText("g.txt was not opened. This is a PDF.")).toBeVisible();
  await choose(page, "m.jff", jflap("turing"));
  await expect(page.getByText("This is a JFLAP Turing machine.")).toBeVisible();
  await expect(editor(page)).toHaveText("C -> d");

  await choose(page, "a.jff", jflap("fa", '<state id="0"><initial/><final/></state>'));
  await expect(page.locator("derivo-from-automaton-view")).toBeVisible();
  await expect(editor(page)).toHaveText("C -> d");
});
