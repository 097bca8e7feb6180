import { defineConfig, type Options } from "tsup";
import { inlineDashboard } from "../../packages/inspect/src/dashboard/bundle.js";
import { base } from "../../tsup.base.js";

/** Bundles the packages' sources, so that a fresh clone waits for one build and no declarations. */
export const bundle = {
  ...base,
  dts: false,
  silent: true,
  sourcemap: true,
  // A second `start` builds while the first runs, so no file may vanish or be loaded late.
  clean: false,
  splitting: false,
  noExternal: [/^@switchgear\//],
  esbuildPlugins: [inlineDashboard],
  // Some of the packages' dependencies are CommonJS.
  banner: {
    js: 'const require = process.getBuiltinModule("module").createRequire(import.meta.url);',
  },
} satisfies Options;

export default defineConfig({
  ...bundle,
  entry: { main: "src/main.ts", story: "src/story/main.ts" },
});
