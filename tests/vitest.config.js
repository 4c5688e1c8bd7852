import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { include: ["tests/{engine,package,web}/**/*.test.js"], testTimeout: 60_000 },
});
