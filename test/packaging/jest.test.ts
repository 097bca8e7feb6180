import { join } from "node:path";
import { describe, expect, inject, it } from "vitest";
import { program, teamProjects } from "./project.js";

const suites = ["entries", "reset", "fake-timers", "realms"];

const tsJest = { title: "ts-jest", config: { preset: "ts-jest" } };
const swc = { title: "@swc/jest", config: { transform: { "^.+\\.(t|j)sx?$": "@swc/jest" } } };
const runs = [
  { ...tsJest, version: "20.19" },
  ...Object.keys(inject("nodes")).map((version) => ({ ...swc, version })),
];

const files = {
  ...Object.fromEntries(suites.map((name) => [`${name}.test.ts`, program(`jest/${name}.ts`)])),
  "audit-plugin.ts": program("jest/audit-plugin.ts"),
  "settings.yaml": "yaml: 1\nplugins: [./audit-plugin.ts]",
  "settings.json": '{ "json": 2 }',
  "settings.env": "APP_ENV=3",
  "tsconfig.json": JSON.stringify({
    compilerOptions: { module: "commonjs", target: "es2022", strict: true, esModuleInterop: true },
  }),
};

describe.for(teamProjects)("Jest, in $name", (project) => {
  it.for(runs)("passes with $title on Node $version", async ({ config, version }) => {
    for (const [name, text] of Object.entries(files)) project.write(name, text);
    project.write("jest.config.json", JSON.stringify({ ...config, cacheDirectory: ".cache" }));
    const jest = join(project.folder, "../node_modules/jest/bin/jest.js");
    const [report] = await project.run(inject("nodes")[version]!, jest, "--runInBand", "--json");
    expect(JSON.parse(report!)).toMatchObject({
      numPassedTestSuites: suites.length,
      numPendingTests: 0,
    });
  });
});
