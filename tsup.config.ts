import { defineConfig } from "tsup";
import { inlineDashboard } from "./packages/inspect/src/dashboard/bundle.js";
import { base } from "./tsup.base.js";

const libraries = {
  index: "packages/core/src/index.ts",
  testing: "packages/core/src/testing.ts",
  resilience: "packages/resilience/src/index.ts",
  inspect: "packages/inspect/src/index.ts",
  app: "packages/app/src/index.ts",
  infra: "packages/infra/src/index.ts",
  http: "packages/http/src/index.ts",
};

// One build over every package's source, so that all the entries share one copy of core.
export default defineConfig({
  ...base,
  silent: true,
  entry: { ...libraries, cli: "packages/inspect/src/cli/main.ts" },
  // `typecheck` does the checking, so that an install from git needs no driver and no driver's types.
  dts: { ...base.dts, entry: libraries, compilerOptions: { noCheck: true } },
  esbuildPlugins: [inlineDashboard],
});
