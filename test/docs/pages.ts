import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import Slugger from "github-slugger";
import MarkdownIt from "markdown-it";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** A fenced block. */
export interface Block {
  language: string;
  text: string;
  /** The path that ends the paragraph before it, as in "Write `src/main.ts`:". */
  file: string | undefined;
  /** What the HTML comment before it says. */
  mark: string | undefined;
}

/** A `ts` block. `code` is padded with empty lines, so that its line numbers are the page's. */
export interface Example {
  page: string;
  line: number;
  code: string;
  runnable: boolean;
  /** The code of the page's named blocks, by the path that imports it: `./wiring.js`. */
  siblings: Map<string, string>;
}

export interface Page {
  /** From the root of the repository. */
  path: string;
  blocks: Block[];
  examples: Example[];
  links: { target: string; line: number }[];
  anchors: string[];
}

const markdown = new MarkdownIt({ html: true });

export function parsePage(path: string, text: string): Page {
  const page: Page = { path, blocks: [], examples: [], links: [], anchors: [] };
  const slugger = new Slugger();
  const tokens = markdown.parse(text, {});
  const siblings = new Map<string, string>();
  let line = 1;
  for (const [index, { type, info, content, children, map }] of tokens.entries()) {
    const previous = tokens[index - 1];
    if (map) line = map[0] + 1;
    if (type === "fence") {
      const mark = /^<!-- (.+) -->\s*$/.exec(previous?.content ?? "")?.[1];
      const file = /`([\w/-]+(?:\.\w+)+)`:$/.exec(tokens[index - 2]?.content ?? "")?.[1];
      page.blocks.push({ language: info, text: content, file, mark });
      if (/^(ts|typescript)\b/.test(info)) {
        const code = "\n".repeat(line) + content;
        page.examples.push({ page: path, line, code, runnable: mark !== "compile-only", siblings });
        if (file) siblings.set(`./${file.replace(/\.ts$/, ".js")}`, code);
      }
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

/** The manual, the READMEs and the notes for contributors. */
export function readPages(): Page[] {
  const manual = readdirSync(join(root, "docs")).map((name) => `docs/${name}`);
  const readmes = ["packages", "apps", "test"].flatMap((folder) =>
    readdirSync(join(root, folder)).map((name) => `${folder}/${name}/README.md`),
  );
  return ["README.md", "CONTRIBUTING.md", "scripts/README.md", ...manual, ...readmes]
    .filter((path) => path.endsWith(".md") && existsSync(join(root, path)))
    .map(readPage);
}

/** The examples that stand alone. The walk-through's are a project, which a packaging test builds. */
export function readExamples(): Example[] {
  return readPages()
    .filter(({ path }) => path !== "docs/walk-through.md")
    .flatMap((page) => page.examples);
}

/** The one example of a page that holds nothing else, for the tests of these checks. */
export function exampleOf(...lines: string[]): Example {
  return parsePage("sample.md", ["```ts", ...lines, "```"].join("\n")).examples[0]!;
}
