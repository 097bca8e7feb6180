import type { Options } from "tsup";
import { base } from "../tsup.base.js";
import { commonJs, inlinedInCommonJs } from "./commonjs.js";
import { importSupplyRequire } from "./import-supply-require.js";

interface Library {
  /** The sources of what users import, by the name of the file to build. */
  entries: Record<string, string>;
  /** The source of the command, which needs neither CommonJS nor declarations. */
  cli?: string;
  plugins?: Options["esbuildPlugins"];
  compilerOptions?: object;
}

/** The build of a package that users install: ES modules and CommonJS, each with declarations. */
export function library({ entries, cli, plugins = [], compilerOptions = {} }: Library): Options {
  return {
    ...base,
    format: ["esm", "cjs"],
    entry: entries,
    dts: { ...base.dts, compilerOptions },
    noExternal: inlinedInCommonJs,
    // Asked to split CommonJS, tsup passes it through Sucrase, which rewrites class fields and
    // leaves `import.meta`. So esbuild splits ES modules for both formats, and `commonJs` converts.
    splitting: false,
    esbuildOptions(options, { format }) {
      Object.assign(options, { format: "esm", splitting: true });
      if (format === "cjs") return;
      options.external = inlinedInCommonJs;
      if (cli) options.entryPoints = { ...entries, cli };
    },
    esbuildPlugins: [
      ...plugins,
      {
        name: "by-format",
        setup(build) {
          const isCommonJs = build.initialOptions.outExtension?.[".js"] === ".cjs";
          return (isCommonJs ? commonJs : importSupplyRequire).setup(build);
        },
      },
    ],
  };
}
