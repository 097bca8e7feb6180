import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, inject, it } from "vitest";
import { exec } from "./exec.js";

const folder = inject("folder");
const manifestOf = (project: string, name: string) =>
  JSON.parse(readFileSync(join(project, "node_modules", name, "package.json"), "utf8"));

/** Gives npm's warnings too. */
const install = (project: string, ...specifiers: string[]) =>
  exec(
    project,
    "sh",
    "-c",
    'npm install --prefer-offline --no-audit --no-fund "$@" 2>&1',
    "sh",
    ...specifiers,
  );

describe.for([
  {
    age: "old",
    drivers: {
      ioredis: "5",
      amqplib: "0.10",
      pg: "8.11",
      mysql2: "3.11",
      mqtt: "5.10",
      undici: "6",
    },
  },
  { age: "new", drivers: { ioredis: "6", undici: "8" } },
])("a project with $age drivers", ({ age, drivers }) => {
  const original = join(folder, `${age}-drivers`);
  const versionsIn = (project: string) =>
    Object.keys(drivers).map((name) => manifestOf(project, name).version);

  beforeAll(async () => {
    mkdirSync(original);
    writeFileSync(join(original, "package.json"), JSON.stringify({ dependencies: drivers }));
    await install(original);
  });

  it.for(["whole", "parts"])(
    "installs the %s with no warning, and keeps its drivers",
    async (kind) => {
      const project = `${original}-${kind}`;
      cpSync(original, project, { recursive: true, verbatimSymlinks: true });
      const tarballs = readdirSync(join(folder, kind)).map((name) => join(folder, kind, name));
      expect(await install(project, ...tarballs)).not.toMatch(/ERESOLVE|warn.*switchgear/);
      expect(versionsIn(project)).toEqual(versionsIn(original));
    },
  );
});

// Not every version of npm warns of these.
it("has no script that counts as an install script", () => {
  const { scripts } = manifestOf(join(folder, "tarball"), "switchgear");
  expect(
    Object.keys(scripts).filter((name) => /^((pre|post)?install|prepare)$/.test(name)),
  ).toEqual([]);
});
