import type { Options } from "tsup";

/** What every build shares: the separate packages, the apps and the one-install package. */
export const base = {
  format: "esm",
  target: "node20",
  splitting: true,
  clean: true,
  // So that the types of `using` check whatever `lib` a project has chosen.
  dts: { banner: '/// <reference lib="esnext.disposable" />' },
} satisfies Options;
