import { defineConfig, mergeConfig } from "vitest/config";
import { base } from "../../vitest.base.js";

export default mergeConfig(
  base,
  defineConfig({
    test: {
      name: "outages",
      globalSetup: "./build-demo.ts",
      // Each file runs several processes, and some tests measure their recovery.
      fileParallelism: false,
      testTimeout: 120_000,
      hookTimeout: 120_000,
      reporters: ["verbose"],
    },
  }),
);
