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

/** These need a core that no other test has used, or left with a constructor hanging. */
const alone = "packages/core/src/resolution/{container-in-constructor,without-async-hooks}.test.ts";

export default {
  test: {
    projects: [
      // The first two take seconds, and would run again for nearly every mutant.
      project("core", {
        include: ["packages/core/{src,test}/**/*.test.ts"],
        exclude: ["**/limits.test.ts", "**/long-chain.test.ts", alone],
        env: { PROPERTY_RUNS: "200" },
      }),
      project("core", { name: "core, alone", include: [alone], isolate: true }),
      project("resilience", { setupFiles: "packages/resilience/test/fake-time.ts" }),
    ],
  },
};
