import { defineConfig } from "@playwright/test";
import { launchOptions } from "./browser/chromium.js";

const port = Number(process.env.TEST_PORT ?? 4173);

export default defineConfig({
  testDir: "browser",
  outputDir: "../build/browser-results",
  reporter: "list",
  fullyParallel: true,
  workers: 2,
  // A test that passes only on a second try is reported as flaky.
  retries: process.env.CI ? 2 : 0,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  use: { baseURL: `http://127.0.0.1:${port}/`, locale: "en-GB", serviceWorkers: "block", launchOptions },
  webServer: { command: `node scripts/derivo.mjs --port ${port}`, cwd: "..", port },
});
