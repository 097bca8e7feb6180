import { defineConfig } from "vitest/config";

// No aliases: these tests must see only what a user installs.
export default defineConfig({
  test: {
    name: "packaging",
    globalSetup: "./install.ts",
    testTimeout: 120_000,
    hookTimeout: 120_000,
    reporters: ["verbose"],
  },
});
