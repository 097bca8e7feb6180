import { base } from "../vitest.base.js";

const project = (name, test) => ({
  resolve: base.resolve,
  test: {
    name,
    // Loading core again for each file would take longer than the tests.
    isolate: false,
    testTimeout: base.test.testTimeout,
    include: [`packages/${name}/src/**/*.test.ts`],
    ...test,
  },
});

export default {
  test: {
    projects: [
      // These take seconds, and would run again for nearly every mutant.
      project("core", {
        exclude: ["**/limits.test.ts", "**/long-chain.test.ts"],
      }),
      project("resilience", { setupFiles: "packages/resilience/test/fake-time.ts" }),
    ],
  },
};
