import { describe, expect, inject, it } from "vitest";
import { driverPrograms, programs } from "./programs.js";
import { asCommonJs, packed, program, teamProjects, type Project } from "./project.js";

const oneCore = { title: "one core", code: program("one-core.js"), output: ["one core"] };

describe.for([
  { name: "Bun", command: inject("bun"), args: ["--no-install"] },
  { name: "Deno", command: inject("deno"), args: ["run", "--allow-all"] },
])("$name", ({ command, args }) => {
  const run = (project: Project, extension: string, code: string) =>
    project.run(command, ...args, project.write(`runtime.${extension}`, code));

  describe.for(packed)("in $name", (project) => {
    it.for([...programs, oneCore])("runs $title by import", async ({ code, output }) => {
      expect(await run(project, "mjs", code)).toEqual(output);
    });

    it.for(programs)("runs $title by require", async ({ code, output }) => {
      expect(await run(project, "cjs", asCommonJs(code))).toEqual(output);
    });
  });

  describe.for(teamProjects)("in $name", (project) => {
    it.for(driverPrograms)("runs $title", async ({ code, output }) => {
      expect(await run(project, "mjs", code)).toEqual(output);
    });
  });
});
