import { existsSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { describe, expect, inject, it } from "vitest";
import manifest from "../../package.json";
import { programs } from "./programs.js";
import { asCommonJs, program, Project, projects } from "./project.js";

const nodes = Object.entries(inject("nodes")).map(([version, node]) => ({ version, node }));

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

    it("gives import and require one core", async () => {
      const file = project.write("main.mjs", program("one-core.js"));
      expect(await project.run(node, file)).toEqual(["one core"]);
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

  describe("where require cannot load an ES module", () => {
    const run = (code: string) =>
      project.run(
        process.execPath,
        "--no-experimental-require-module",
        project.write("main.cjs", code),
      );

    it.for(programs)("runs $title", async ({ code, output }) => {
      expect(await run(asCommonJs(code))).toEqual(output);
    });

    it("gives the entries one core", async () => {
      const code = `
        const { SwitchgearError } = require("switchgear");
        const tell = (error) => console.log(error.constructor === SwitchgearError);
        void (async () => {
          for (const fail of [
            () => require("switchgear/testing").resetDefaultContainer({ timeoutMs: -1 }),
            () => require("switchgear/resilience").resilient(0),
            () => require("switchgear/inspect").createInspectHandler(),
            () => require("switchgear/app").definePlugin({}),
            () => require("switchgear/infra").loggerModule(0),
            () => require("switchgear/http").httpServiceModule({}),
          ]) await Promise.resolve().then(fail).catch(tell);
        })();`;
      expect(await run(code)).toEqual(Array(6).fill("true"));
    });
  });

  it("takes a plugin and wiring that were compiled to CommonJS", async () => {
    const { code } = transformSync(program("jest/audit-plugin.ts"), { format: "cjs" });
    const compiled = project.write("audit.cjs", code);
    const main = `
      import { createApp } from "switchgear/app";
      const { container } = await createApp({ defaults: { plugins: ["./${compiled}"] } });
      console.log(container.get("audit"));`;
    expect(await project.run(process.execPath, project.write("main.mjs", main))).toEqual([
      "from a plugin",
    ]);
    expect(await project.run("node_modules/.bin/switchgear", "check", compiled)).toEqual([
      "audit.cjs: 1 registration, no problems",
    ]);
  });

  it("gives the line that loaded one of our modules as its key's site", async () => {
    const code = [
      'import { createContainer } from "switchgear";',
      'import { databaseModule, redisModule } from "switchgear/infra";',
      "const container = createContainer({ modules: [databaseModule()] });",
      "container.load(redisModule());",
      "for (const { site } of container.registrations()) console.log(site);",
    ];
    const file = project.write("sites.mjs", code.join("\n"));
    expect(await project.run(process.execPath, file)).toEqual(["sites.mjs:3", "sites.mjs:4"]);
  });

  it("has a command that runs by itself", async () => {
    const printed = await project.run("node_modules/.bin/switchgear", "--version");
    expect(printed).toEqual([manifest.version]);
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

    const pRetry = realpathSync(
      new URL("../../packages/resilience/node_modules/p-retry", import.meta.url),
    );
    const inlined = {
      inspect: [
        new URL("../../node_modules/preact/LICENSE", import.meta.url),
        path("@dagrejs/dagre/LICENSE"),
        path("@dagrejs/graphlib/LICENSE"),
      ],
      resilience: [join(pRetry, "license"), join(pRetry, "../is-network-error/license")],
    };
    for (const [name, licences] of Object.entries(inlined)) {
      const folder = separate ? `@switchgear/${name}` : `switchgear/packages/${name}`;
      const notices = readFileSync(path(`${folder}/NOTICES.md`), "utf8");
      for (const licence of licences)
        expect(notices).toContain(readFileSync(licence, "utf8").trim());
    }
  });
});
