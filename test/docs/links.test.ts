import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { parsePage, readPage, readPages, root } from "./pages.js";
import type { Page } from "./pages.js";

function resolves(page: Page, target: string): boolean {
  if (/^[a-z]+:/.test(target)) return true;
  const [file, anchor] = decodeURI(target).split("#");
  const path = file ? join(dirname(page.path), file) : page.path;
  if (file && !existsSync(join(root, path))) return false;
  if (!anchor || !path.endsWith(".md")) return true;
  return (file ? readPage(path) : page).anchors.includes(anchor);
}

function brokenLinks(page: Page): string[] {
  return page.links
    .filter(({ target }) => !resolves(page, target))
    .map(({ target, line }) => `${page.path}:${line}: ${target}`);
}

for (const page of readPages()) {
  it(`${page.path} links to files and headings that exist`, () => {
    expect(brokenLinks(page)).toEqual([]);
  });
}

it("finds a missing page, heading and picture", () => {
  const paragraphs = [
    "# The `close()` call",
    "[fine](#the-close-call) [fine](concepts.md#keys) [fine](https://example.com)",
    "[page](nowhere.md)",
    "[heading](concepts.md#nowhere)",
    '<img src="nowhere.png">',
  ];
  expect(brokenLinks(parsePage("docs/sample.md", paragraphs.join("\n\n")))).toEqual([
    "docs/sample.md:5: nowhere.md",
    "docs/sample.md:7: concepts.md#nowhere",
    "docs/sample.md:9: nowhere.png",
  ]);
});
