import { defineConfig } from "tsup";
import { library } from "./bundling/library.js";
import { inlineDashboard } from "./packages/inspect/src/dashboard/bundle.js";

// One build over every package's source, so that all the entries share one copy of core.
export default defineConfig({
  ...library({
    entries: {
      index: "packages/core/src/index.ts",
      testing: "packages/core/src/testing.ts",
      resilience: "packages/resilience/src/index.ts",
      inspect: "packages/inspect/src/index.ts",
      app: "packages/app/src/index.ts",
      infra: "packages/infra/src/index.ts",
      http: "packages/http/src/index.ts",
    },
    cli: "packages/inspect/src/cli/main.ts",
    plugins: [inlineDashboard],
    // `typecheck` does the checking, so that an install from git needs no driver and no driver's types.
    compilerOptions: { noCheck: true },
  }),
  silent: true,
});
