import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/engine/*.test.js"],
    exclude: ["**/limits.test.js"],
    setupFiles: "tests/fuzz/record-calls.js",
    testTimeout: 60_000,
  },
});
