import { test as base, expect } from "@playwright/test";

export { expect };

/** Every test also fails on an error that the page leaves uncaught. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await use(page);
    expect(errors).toEqual([]);
  },
});

/** Opens a plain link with these fields. */
export function open(page, fields = {}) {
  const fragment = Object.entries(fields).map(([key, value]) => `${key}=${encodeURIComponent(value)}`);
  return page.goto(`./#${fragment.join("&")}`);
}

export const editor = (page) => page.getByRole("textbox", { name: /^(Grammar|Gramática)$/ });
export const wordBox = (page) => page.getByRole("textbox", { name: /^(Word|Palabra)$/ });
export const verdict = (page) => page.locator("[data-verdict]");
export const button = (page, name) => page.getByRole("button", { name, exact: true });

export async function type(page, grammar, word) {
  await editor(page).fill(grammar);
  await wordBox(page).fill(word);
}

export const expectVerdict = (page, name) => expect(verdict(page)).toHaveAttribute("data-verdict", name);

/** A view's text, once it has stopped changing. */
export async function settledText(view) {
  let last = "";
  const isSettled = async () => {
    const [before, now] = [last, await view.innerText()];
    last = now;
    return now !== "" && now === before && !(await view.locator(".working").count());
  };
  await expect.poll(isSettled, { intervals: [300] }).toBe(true);
  return last;
}

/** The link that the Share dialog gives. */
export async function sharedLink(page) {
  await button(page, "Share").click();
  const link = await page.getByRole("textbox", { name: "Link", exact: true }).inputValue();
  await page.keyboard.press("Escape");
  return link;
}

export async function openExample(page, name) {
  await page.locator("header summary", { hasText: "Examples" }).click();
  await page.locator("header .menu-items button", { hasText: name }).first().click();
}
