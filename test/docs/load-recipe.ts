import { mkdtemp, readFile, realpath, rm } from "node:fs/promises";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { onTestFinished } from "vitest";
import { parsePage, root, type Example } from "./pages.js";
import { bundle } from "./run.js";

const page = "docs/recipes.md";

/** The block under a heading of the page of recipes. */
export async function readRecipe(heading: string): Promise<Example> {
  const text = await readFile(join(root, page), "utf8");
  const headingLine = text.split("\n").indexOf(`## ${heading}`);
  if (headingLine === -1) throw new Error(`${page} has no heading "${heading}".`);
  return parsePage(page, text).examples.find(({ line }) => line > headingLine)!;
}

/**
 * Imports a recipe for one test. The result has the recipe's exports, the API of the copy of
 * Switchgear that is bundled with it, and the bundle's `url`, in a folder that the test may use.
 */
export async function loadRecipe(recipe: string | Example) {
  const example = typeof recipe === "string" ? await readRecipe(recipe) : recipe;
  const folder = await realpath(await mkdtemp(join(tmpdir(), "switchgear-recipe-")));
  onTestFinished(() => rm(folder, { recursive: true, force: true }));
  const file = join(folder, "recipe.mjs");
  const api = ["", "/resilience", "/infra"].map((entry) => `export * from "switchgear${entry}";`);
  await bundle({ ...example, code: example.code + api.join("\n") }, file);
  // An import() here would go through vitest's loader, and so would the recipe's own.
  return { ...createRequire(import.meta.url)(file), url: pathToFileURL(file) };
}
