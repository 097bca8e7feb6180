import { existsSync, readFileSync } from "node:fs";
import type { Plugin } from "esbuild";

/** Dependencies that have no CommonJS build. Each needs its licence in a NOTICES.md. */
export const inlinedInCommonJs = ["p-retry"];

/** What esbuild writes for the `import()` of a package. */
const LATE_REQUIRE = /\.then\(\(\) => (__toESM\(require\("[^."][^"]*"\), 1\))\)/g;

/**
 * Turns each chunk of a build into CommonJS, for Jest and whatever else cannot `require` an ES
 * module. A source file `name.commonjs.ts` takes the place of `name.ts`.
 */
export const commonJs: Plugin = {
  name: "commonjs",
  setup(build) {
    build.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const twin = path.replace(/\.ts$/, ".commonjs.ts");
      return existsSync(twin) ? { contents: readFileSync(twin), loader: "ts" } : undefined;
    });

    build.onEnd(async ({ outputFiles = [] }) => {
      for (const file of outputFiles) {
        const { code } = await build.esbuild.transform(file.text, {
          format: "cjs",
          platform: "node",
          // The extension gives a default import the meaning that it has in Node.
          sourcefile: "chunk.mjs",
          banner: '"use strict";',
          // Jest refuses `import()` unless Node has an experimental flag.
          supported: { "dynamic-import": false },
          // `createRequire`, its only reader, takes a path as well as a URL.
          define: { "import.meta.url": "__filename" },
        });
        // Only a `try` tells a bundler that a required package, such as a driver, may be absent.
        const optional = ".then(() => { try { return $1; } catch (error) { throw error; } })";
        file.contents = Buffer.from(code.replace(LATE_REQUIRE, optional));
      }
    });
  },
};
