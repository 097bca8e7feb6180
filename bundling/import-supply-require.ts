import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, relative } from "node:path";
import type { Plugin } from "esbuild";

/** The one file with a side effect, which a manifest must name under `sideEffects`. */
const FILE = "supply-require.js";

const isLibrary = ({ path, external }: { path: string; external?: boolean }) =>
  external && !isBuiltin(path) && !path.startsWith("@switchgear/");

/**
 * Has each chunk that loads a third-party library import `supply-require.ts` first. That file stays
 * out of this build, which would replace the `require` that it looks at.
 */
export const importSupplyRequire: Plugin = {
  name: "import-supply-require",
  setup(build) {
    build.onEnd(async ({ outputFiles = [], metafile }) => {
      const chunks = outputFiles.filter(({ path }) =>
        metafile?.outputs[relative(".", path).replaceAll("\\", "/")]?.imports.some(isLibrary),
      );
      if (!chunks[0]) return;
      for (const chunk of chunks) {
        chunk.contents = Buffer.from(chunk.text.replace(/^(#!.*\n)?/, `$1import "./${FILE}";\n`));
      }
      const source = readFileSync(new URL("supply-require.ts", import.meta.url));
      const { code } = await build.esbuild.transform(source, { loader: "ts" });
      const folder = dirname(chunks[0].path);
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, FILE), code);
    });
  },
};
