import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import Slugger from "github-slugger";
import MarkdownIt from "markdown-it";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** A `ts` block. `code` is padded with empty lines, so that its line numbers are the page's. */
export interface Example {
  page: string;
  line: number;
  code: string;
  runnable: boolean;
}

export interface Page {
  /** From the root of the repository. */
  path: string;
  examples: Example[];
  links: { target: string; line: number }[];
  anchors: string[];
}

const markdown = new MarkdownIt({ html: true });

export function parsePage(path: string, text: string): Page {
  const page: Page = { path, examples: [], links: [], anchors: [] };
  const slugger = new Slugger();
  const tokens = markdown.parse(text, {});
  let line = 1;
  for (const [index, { type, info, content, children, map }] of tokens.entries()) {
    const previous = tokens[index - 1];
    if (map) line = map[0] + 1;
    if (type === "fence" && /^(ts|typescript)\b/.test(info)) {
      const runnable = previous?.content.trim() !== "<!-- compile-only -->";
      page.examples.push({ page: path, line, code: "\n".repeat(line) + content, runnable });
    }
    if (previous?.type === "heading_open") {
      page.anchors.push(slugger.slug(children?.map((child) => child.content).join("") ?? ""));
    }
    for (const token of children ?? [tokens[index]!]) {
      const html = token.type.startsWith("html") ? token.content : "";
      const targets = [...html.matchAll(/\b(?:href|src)="([^"]+)"/g)].map((match) => match[1]);
      for (const target of [token.attrGet("href"), token.attrGet("src"), ...targets]) {
        if (target) page.links.push({ target, line });
      }
    }
  }
  return page;
}

export function readPage(path: string): Page {
  return parsePage(path, readFileSync(join(root, path), "utf8"));
}

/** The README, the manual and the packages' READMEs. */
export function readPages(): Page[] {
  const manual = readdirSync(join(root, "docs")).map((name) => `docs/${name}`);
  const packages = readdirSync(join(root, "packages")).map((name) => `packages/${name}/README.md`);
  return ["README.md", ...manual, ...packages]
    .filter((path) => path.endsWith(".md") && existsSync(join(root, path)))
    .map(readPage);
}

/** The one example of a page that holds nothing else, for the tests of these checks. */
export function exampleOf(...lines: string[]): Example {
  return parsePage("sample.md", ["```ts", ...lines, "```"].join("\n")).examples[0]!;
}
