import { join } from "node:path";
import { build, type BuildOptions } from "esbuild";
import { describe, expect, inject, it } from "vitest";
import { driverPrograms, programs } from "./programs.js";
import { asCommonJs, packed, teamProjects, type Project } from "./project.js";

const esm = { format: "esm" } as const;
const cjs = { format: "cjs" } as const;
const withBanner = (js: string) => ({ ...esm, banner: { js } });

const styles: { style: string; options: BuildOptions }[] = [
  { style: "an ES module", options: esm },
  { style: "a minified ES module", options: { ...esm, minify: true } },
  {
    style: "an ES module whose banner makes a require",
    options: withBanner(
      'const require = process.getBuiltinModule("module").createRequire(import.meta.url);',
    ),
  },
  {
    style: "an ES module whose banner imports createRequire",
    options: withBanner(
      'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);',
    ),
  },
  { style: "minified CommonJS", options: { ...cjs, minify: true } },
  // With conditions of its own, esbuild drops `module`, and so takes the CommonJS build.
  { style: "CommonJS with other conditions", options: { ...cjs, conditions: ["production"] } },
];

/** Reaches what an entry loads late, so that no other entry can have prepared the way. */
const uses = {
  switchgear: "entry.createContainer()",
  "switchgear/testing": "await entry.resetDefaultContainer()",
  "switchgear/resilience": "entry.resilient()",
  "switchgear/inspect": "await entry.formatYaml({}); await entry.formatSvg([])",
  "switchgear/app": "await entry.loadConfig()",
  "switchgear/infra": "entry.loggerModule()",
  "switchgear/http": 'entry.httpServiceModule({ key: "billing", settings: "settings" })',
};

/** Bundles the code, and runs it where there is no node_modules. */
async function runBundled(project: Project, code: string, options: BuildOptions) {
  const outfile = join(
    inject("folder"),
    "bundles",
    options.format === "esm" ? "main.mjs" : "main.cjs",
  );
  const { warnings } = await build({
    absWorkingDir: project.folder,
    entryPoints: [project.write("entry.js", code)],
    bundle: true,
    platform: "node",
    outfile,
    ...options,
  });
  expect(warnings).toEqual([]);
  return project.run(process.execPath, outfile);
}

describe.for(packed)("bundled from $name", (project) => {
  describe.for(styles)("as $style", ({ options }) => {
    it.for(programs)("runs $title", async ({ code, output }) => {
      const source = options.format === "esm" ? code : asCommonJs(code);
      expect(await runBundled(project, source, options)).toEqual(output);
    });
  });

  it.for(Object.entries(uses))("runs %s alone as an ES module", async ([entry, use]) => {
    const code = `import * as entry from "${entry}"; ${use}; console.log("done");`;
    expect(await runBundled(project, code, esm)).toEqual(["done"]);
  });

  it.for([esm, cjs])("gives import and require one core as $format", async (options) => {
    project.write("requires.cjs", 'exports.key = require("switchgear").key;');
    const code = `import { key } from "switchgear"; import required from "./requires.cjs";
      console.log(required.key === key);`;
    expect(await runBundled(project, code, options)).toEqual(["true"]);
  });

  it("supplies a global require only to a bundle that needs one", async () => {
    const tell = 'console.log("require" in globalThis);';
    const code = `import { resilient } from "switchgear/resilience"; resilient(); ${tell}`;
    const core = `import { key } from "switchgear"; key("a"); ${tell}`;
    const needing = [];
    for (const { style, options } of styles) {
      if ((await runBundled(project, code, options))[0] === "true") needing.push(style);
    }
    expect(needing).toEqual(["an ES module", "a minified ES module"]);
    expect(await runBundled(project, core, esm)).toEqual(["false"]);
    expect(await project.run(process.execPath, project.write("unbundled.mjs", code))).toEqual([
      "false",
    ]);
  });
});

describe.for(teamProjects)("bundled with drivers from $name, as an ES module", (project) => {
  it.for(driverPrograms)("runs $title", async ({ code, output }) => {
    expect(await runBundled(project, code, esm)).toEqual(output);
  });

  it("runs a CommonJS library that the program imports after an entry", async () => {
    const code = `import { resilient } from "switchgear/resilience"; import pg from "pg";
      resilient(); console.log(new pg.Pool().totalCount);`;
    expect(await runBundled(project, code, esm)).toEqual(["0"]);
  });
});
