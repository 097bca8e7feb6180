import { describe, expect, inject, it } from "vitest";
import { example, Project, projects } from "./project.js";

// If the types had decayed to `any`, the expected error would be missing, which is an error.
const core = `
  import { createContainer, key } from "switchgear";
  export * as testing from "switchgear/testing";
  // @ts-expect-error
  createContainer().registerSingleton(key<number>("port"), "80");
`;

const everyEntry = `${core}
  export * as resilience from "switchgear/resilience";
  export * as inspect from "switchgear/inspect";
  export * as app from "switchgear/app";
  export * as infra from "switchgear/infra";
  export * as http from "switchgear/http";
`;

describe.for(Object.keys(inject("compilers")))("TypeScript %s, without skipLibCheck", (version) => {
  function check(project: Project, files: Record<string, string>, options: object) {
    const config = {
      files: Object.entries(files).map(([name, code]) => project.write(name, code)),
      compilerOptions: { strict: true, skipLibCheck: false, noEmit: true, ...options },
    };
    const tsconfig = project.write("tsconfig.json", JSON.stringify(config));
    return project.run(inject("compilers")[version]!, "-p", tsconfig);
  }

  it.for(projects)("accepts $name by import and require, with no drivers", async (project) => {
    const files = {
      "example.mts": example.typescript,
      "entries.mts": everyEntry,
      "entries.cts": everyEntry,
    };
    const options = { module: "nodenext", target: "es2022", lib: ["es2023"], types: ["node"] };
    expect(await check(project, files, options)).toEqual([]);
  });

  it("accepts core in a browser project, without Node's types", async () => {
    const options = { module: "preserve", target: "es2022", lib: ["es2023", "dom"], types: [] };
    expect(await check(new Project("core"), { "core.ts": core }, options)).toEqual([]);
  });
});
