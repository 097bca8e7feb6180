import { defineConfig } from "tsup";
import { base } from "../../tsup.base.js";

export default defineConfig({
  ...base,
  dts: false,
  entry: [
    "src/main.ts",
    "src/harness/{index,load}.ts",
    "src/http-client/*.ts",
    "src/probes/*.probe.ts",
    "src/brown-out/{run,replica,server}.ts",
  ],
  // The packages' own builds are what is measured, never a copy of their sources. The testbed has no
  // build, so it is bundled.
  external: [/^@switchgear\/(?!testbed)/],
});
