import { describe, expect, inject, it } from "vitest";
import { packed, program, Project, projects } from "./project.js";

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

/** What a shared package makes, in either format. */
const shared = `
  import { createContainer, defineModule, key, SwitchgearError } from "switchgear";
  import { resilient } from "switchgear/resilience";
  import { defineChoice } from "switchgear/app";
  import { standardKeys } from "switchgear/infra";
  export const Port = key<number>("port");
  export const ports = defineModule("ports", (registry) => void registry.registerSingleton(Port, 80));
  export const choice = defineChoice(Port);
  export const keys = standardKeys();
  export const policy = resilient();
  export const container = createContainer();
  export const error = new SwitchgearError("CLOSED", "Closed.");
`;

const serviceOn = (file: string) => `
  import type { Container, Key, Module, Policy, SwitchgearError } from "switchgear";
  import type { Choice } from "switchgear/app";
  import type { Messaging } from "switchgear/infra";
  import * as shared from "./${file}";
  export const taken: [Key<number>, Module, Policy, Container, SwitchgearError] =
    [shared.Port, shared.ports, shared.policy, shared.container, shared.error];
  export const more: [Choice<number>, Key<Messaging>] = [shared.choice, shared.keys.messaging];
  export const inferred = shared.container.load(shared.ports);
  // @ts-expect-error
  export const mistaken: Key<string> = shared.Port;
`;

// Kysely has a class with private fields for each format, and only the user's own will do.
const ownKysely = `
  import type { Kysely } from "kysely";
  import type { Database } from "switchgear/infra";
  export const own = (database: Database<{ users: { id: number } }>): Kysely<{ users: { id: number } }> => database;
`;

const node = { target: "es2022", lib: ["es2023"], types: ["node"] };

function check(version: string, project: Project, files: Record<string, string>, options: object) {
  const config = {
    files: Object.entries(files).map(([name, code]) => project.write(name, code)),
    compilerOptions: {
      strict: true,
      skipLibCheck: false,
      noEmit: true,
      declaration: true,
      ...options,
    },
  };
  const tsconfig = project.write("tsconfig.json", JSON.stringify(config));
  return project.run(inject("compilers")[version]!, "-p", tsconfig);
}

describe.for(Object.keys(inject("compilers")))("TypeScript %s, without skipLibCheck", (version) => {
  describe.for(["nodenext", "node16"])("with module %s", (module) => {
    it.for(module === "nodenext" ? projects : packed)(
      "accepts $name by import and require, with no drivers",
      async (project) => {
        const files = {
          "rebuild.mts": program("rebuild.ts"),
          "entries.mts": everyEntry + ownKysely,
          "entries.cts": everyEntry + ownKysely,
          "shared.cts": shared,
          "service.mts": serviceOn("shared.cjs"),
          // Under node16, CommonJS cannot import any ES module.
          ...(module === "nodenext" && {
            "shared.mts": shared,
            "service.cts": serviceOn("shared.mjs"),
          }),
        };
        expect(await check(version, project, files, { ...node, module })).toEqual([]);
      },
    );
  });

  it("accepts core in a browser project, without Node's types", async () => {
    const options = { module: "preserve", target: "es2022", lib: ["es2023", "dom"], types: [] };
    expect(await check(version, new Project("core"), { "core.ts": core }, options)).toEqual([]);
  });
});

// Later versions no longer have this resolution.
it.for(packed)("accepts $name under TypeScript 5.9 with moduleResolution node", async (project) => {
  const options = { ...node, module: "commonjs", moduleResolution: "node" };
  expect(await check("5.9", project, { "entries.ts": everyEntry + ownKysely }, options)).toEqual(
    [],
  );
});
