import { execSync } from "node:child_process";

/** The system's Chromium, kept off the network. Playwright downloads no browser of its own. */
export const launchOptions = {
  executablePath: execSync("command -v chromium", { encoding: "utf8" }).trim(),
  args: ["--disable-background-networking", "--disable-component-update"],
};
