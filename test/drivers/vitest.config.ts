import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    name: "drivers",
    include: ["ranges.test.ts"],
    // Each test installs packages and runs a suite.
    testTimeout: 600_000,
    reporters: ["verbose"],
  },
});
