// Run from the root. `--mutate <file>` narrows it, and a later run repeats only what has changed.
export default {
  mutate: ["packages/{core,resilience}/src/**/*.ts", "!**/*.test.ts", "!**/*.test-d.ts"],
  plugins: [import.meta.resolve("@stryker-mutator/vitest-runner")],
  testRunner: "vitest",
  // Stryker runs the tests in threads, which cannot be given this flag themselves.
  testRunnerNodeArgs: ["--expose-gc"],
  vitest: { configFile: "scripts/vitest.mutation.config.js" },
  ignorePatterns: ["/apps", "/docs", "/test", "dist", ".turbo"],
  ignoreStatic: true,
  incremental: true,
  reporters: ["progress", "clear-text", "html", "json"],
  clearTextReporter: { reportTests: false, logTests: false },
};
