import { configDefaults, defineProject, mergeConfig } from "vitest/config";
import { base } from "../vitest.base.js";

export default mergeConfig(
  base,
  defineProject({
    // The driver, outage and packaging suites take minutes, and have scripts and configurations of their own.
    test: {
      name: "cross-package",
      exclude: [...configDefaults.exclude, "drivers/**", "outages/**", "packaging/**"],
    },
  }),
);
