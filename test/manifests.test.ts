import { readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";

const read = (folder: string) =>
  JSON.parse(readFileSync(new URL(`../${folder}/package.json`, import.meta.url), "utf8"));

const root = read(".");
const packages = readdirSync(new URL("../packages", import.meta.url))
  .map((name) => read(`packages/${name}`))
  .filter((manifest) => !manifest.private);

// The root package bundles the others, and leaves out of the bundle exactly what it lists.
it.for(["dependencies", "peerDependencies", "peerDependenciesMeta"])(
  "lists the packages' %s in the root, and no others",
  (field) => {
    const entriesOf = (manifest) =>
      Object.entries(manifest[field] ?? {}).map((entry) => JSON.stringify(entry));
    const needed = packages.flatMap(entriesOf).filter((entry) => !entry.includes("@switchgear/"));
    expect(new Set(entriesOf(root))).toEqual(new Set(needed));
  },
);

it.for(packages)("gives $name the root's version, engines and licence", (manifest) => {
  const { version, engines, license } = root;
  expect(manifest).toMatchObject({ version, engines, license });
});

it.for(["pnpm-lock.yaml", "scripts/pnpm-lock.yaml"])("ties %s to no registry", (file) => {
  const text = readFileSync(new URL(`../${file}`, import.meta.url), "utf8");
  expect(text.match(/^.*\btarball:.*$/gm)).toBeNull();
});
