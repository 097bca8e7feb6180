import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { describe, expect, inject, it } from "vitest";
import manifest from "../../package.json";
import { asCommonJs, example, program, Project, projects } from "./project.js";

const nodes = Object.entries(inject("nodes")).map(([version, node]) => ({ version, node }));

const installAdvice = (driver: string) =>
  expect.stringMatching(new RegExp(`^INVALID_ARGUMENT .*npm install ${driver}$`));

const programs = [
  { title: "the README's example", code: example.javascript, output: example.output },
  { title: "every entry", code: program("every-entry.js"), output: ["done"] },
  {
    title: "a missing driver's error",
    code: program("no-drivers.js"),
    output: ["pg", "mysql2", "amqplib", "mqtt", "ioredis", "undici@7"].map(installAdvice),
  },
];

it("knows what the README's example prints", () => {
  expect(example.output.length).toBeGreaterThan(0);
});

// The client gives undici to Node's own `fetch`, and each version of Node has another.
it.for(nodes)("calls a service on Node $version", async ({ node }) => {
  const project = new Project("with-undici");
  const file = project.write("main.mjs", program("two-services.js"));
  expect(await project.run(node, file)).toEqual(["done"]);
});

describe.for(projects)("installed from $name", (project) => {
  describe.for(nodes)("on Node $version", ({ version, node }) => {
    it("is that version of Node", async () => {
      expect((await project.run(node, "--version"))[0]).toContain(`v${version}.`);
    });

    it.for(programs)("runs $title by import", async ({ code, output }) => {
      expect(await project.run(node, project.write("main.mjs", code))).toEqual(output);
    });

    it.for(programs)("runs $title by require", async ({ code, output }) => {
      expect(await project.run(node, project.write("main.cjs", asCommonJs(code)))).toEqual(output);
    });

    it("runs the command", async () => {
      const run = (...args: string[]) => project.run(node, "node_modules/.bin/switchgear", ...args);
      const file = project.write("wiring.mjs", program("wiring.js"));
      expect(await run("check", file, "--export=sound")).toEqual([
        "wiring.mjs: 2 registrations, no problems",
      ]);
      expect((await run("graph", file, "--export=sound", "--format=svg"))[0]).toMatch(/^<svg/);
      await expect(run("check", file, "--export=broken")).rejects.toThrow("NOT_REGISTERED");
    });
  });

  it("has a command that runs by itself", async () => {
    const printed = await project.run("node_modules/.bin/switchgear", "--version");
    expect(printed).toEqual([manifest.version]);
  });

  describe.for(["esm", "cjs"] as const)("bundled and minified as %s", (format) => {
    it.for(programs)("runs $title with no node_modules", async ({ code, output }) => {
      const folder = join(inject("folder"), "bundles");
      const outfile = join(folder, `${project.name}.${format === "esm" ? "mjs" : "cjs"}`);
      mkdirSync(folder, { recursive: true });
      // esbuild's ESM output has no `require`, which opossum, pino and prom-client call.
      const js =
        'const require = process.getBuiltinModule("module").createRequire(import.meta.url);';
      await build({
        absWorkingDir: project.folder,
        entryPoints: [project.write("entry.js", format === "esm" ? code : asCommonJs(code))],
        banner: format === "esm" ? { js } : {},
        bundle: true,
        minify: true,
        platform: "node",
        format,
        outfile,
      });
      expect(await project.run(process.execPath, outfile)).toEqual(output);
    });
  });

  it("has the licences of all that it holds", () => {
    const separate = project.name === "separate";
    const path = (file: string) => join(project.folder, "node_modules", file);
    const packages = separate
      ? ["core", "resilience", "inspect", "app", "infra", "http"].map(
          (name) => `@switchgear/${name}`,
        )
      : ["switchgear"];
    const files = packages.flatMap((name) => [`${name}/LICENSE`, `${name}/README.md`]);
    expect(files.filter((file) => !existsSync(path(file)))).toEqual([]);

    const inspect = separate ? "@switchgear/inspect" : "switchgear/packages/inspect";
    const notices = readFileSync(path(`${inspect}/NOTICES.md`), "utf8");
    for (const licence of [
      new URL("../../node_modules/preact/LICENSE", import.meta.url),
      path("@dagrejs/dagre/LICENSE"),
      path("@dagrejs/graphlib/LICENSE"),
    ]) {
      expect(notices).toContain(readFileSync(licence, "utf8").trim());
    }
  });
});
