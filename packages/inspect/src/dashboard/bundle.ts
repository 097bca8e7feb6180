import { fileURLToPath } from "node:url";
import type { buildSync, Plugin } from "esbuild";

/** Compiles the browser's sources into the script and the style sheet of the page. */
export function bundleDashboard(build: typeof buildSync): { script: string; style: string } {
  const compile = (entry: string) =>
    build({
      entryPoints: [fileURLToPath(new URL(`browser/${entry}`, import.meta.url))],
      bundle: true,
      minify: true,
      write: false,
      target: ["chrome123", "firefox124", "safari17.5"],
    })
      .outputFiles.map((file) => file.text)
      .join("");
  return { script: compile("main.ts"), style: compile("styles/index.css") };
}

/** Replaces `assets.ts` by its result, so that a built package needs neither esbuild nor sources. */
export const inlineDashboard: Plugin = {
  name: "inline-dashboard",
  setup(build) {
    build.onLoad({ filter: /[\\/]dashboard[\\/]assets\.ts$/ }, () => ({
      contents: `export const assets = ${JSON.stringify(bundleDashboard(build.esbuild.buildSync))};`,
    }));
  },
};
