import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { include: ["tests/{engine,web}/**/*.test.js"], testTimeout: 60_000 },
});
