import { defineConfig } from "tsup";
import { base } from "../../tsup.base.js";
import { inlineDashboard } from "./src/dashboard/bundle.js";

export default defineConfig({
  ...base,
  entry: { index: "src/index.ts", cli: "src/cli/main.ts" },
  dts: { ...base.dts, entry: "src/index.ts" },
  esbuildPlugins: [inlineDashboard],
});
