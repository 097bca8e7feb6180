import { parse, type Node, type ValueNode } from "@humanwhocodes/momoa";
import { scalarOf } from "../config/exact-number.js";
import { UnreadableError } from "../config/problem.js";
import { addEntry, emptySection, MAX_DEPTH, tooDeep, type Setting } from "../config/setting.js";
import { countOf, heapBudget } from "./heap-budget.js";
import { checkName, describeCharacter, strayCharacter } from "./hidden-characters.js";

const OPTIONS = { mode: "jsonc", allowTrailingCommas: true } as const;

/** A comment, a string, a bracket that opens, or a number or word. One that is not closed runs to the end. */
const TOKEN = /\/\/[^\n]*|\/\*.*?(?:\*\/|$)|"[^"\\]*(?:\\.[^"\\]*)*"?|[[{]|[\w.+-]+/gs;

const HINTS = [
  [/^['‘’“”]/, "Strings take straight double quotes."],
  [/^```/, "Remove the Markdown fence."],
  [/^-?(NaN|Infinity)/, "JSON has no NaN or Infinity."],
] as const;

/** The names under which people write comments in plain JSON. The last is kept, as by `JSON.parse`. */
const COMMENT_NAME = /^(\/\/|#|[_$]{1,2}comments?_{0,2})$/;
const BARE_NAME = /^\s*[\p{L}\p{N}_$][\p{L}\p{N}_$.-]{0,200}\s*:(?!\/\/)/u;

/** Reads JSON with comments and trailing commas. Gives nothing for a file without a value. */
export function parseJson(content: string, file: string): Setting | undefined {
  const text = withoutComments(content, file);
  if (/^[ \t\n]*$/.test(text)) return undefined;

  const written = ({ loc }: Node) => text.slice(loc.start.offset, loc.end.offset);
  const convert = (node: ValueNode, depth: number, line = node.loc.start.line): Setting => {
    const source = `${file}:${line}`;
    if (node.type !== "Object" && node.type !== "Array") {
      return scalarOf("value" in node ? node.value : null, written(node), source);
    }
    if (depth > MAX_DEPTH) throw tooDeep(source);
    if (node.type === "Array") {
      const items = Array.from(drain(node.elements), ({ value }) => convert(value, depth + 1));
      return { kind: "list", source, items };
    }
    const section = emptySection(source);
    for (const { name, value, loc } of drain(node.members)) {
      const setting = convert(value, depth + 1, loc.start.line);
      checkName(written(name), setting.source);
      const key = "value" in name ? name.value : name.name;
      if (COMMENT_NAME.test(key)) section.entries.delete(key);
      addEntry(section, key, setting, setting.source);
    }
    return section;
  };

  return convert(parseValue(text, file), 1);
}

/** Empties `nodes` as it goes, so that the syntax tree is freed while the settings are made. */
function* drain<T>(nodes: T[]): Generator<T> {
  nodes.reverse();
  for (let node = nodes.pop(); node !== undefined; node = nodes.pop()) yield node;
}

/**
 * Blanks the comments, of which the parser can skip only so many in a row. On the way, refuses a
 * text whose syntax tree would not fit in memory.
 */
function withoutComments(text: string, file: string): string {
  const spend = heapBudget(file);
  let [blanked, from] = ["", 0];
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (!/^\/\/|^\/\*.*\*\/$/s.test(token)) {
      spend(token === "[" || token === "{" ? 480 : 330 + 60 * countOf(token, "\\"));
      continue;
    }
    spend(64);
    blanked +=
      text.slice(from, index) + token.replace(/[^\n]+/g, ({ length }) => " ".repeat(length));
    from = index + token.length;
  }
  return blanked + text.slice(from);
}

function parseValue(text: string, file: string): ValueNode {
  try {
    return parse(text, OPTIONS).body;
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep(file);
    // The parser's own message quotes the text, which may be part of a secret.
    const { line, column, offset } = error as { line: number; column: number; offset: number };
    const rest = text.slice(offset).replace(/^[ \t\n]+/, "");
    const fault = rest === "" ? "it ends too early" : `unexpected text at column ${column}`;
    const [first = ""] = rest;
    const stray = strayCharacter(first);
    const hint =
      (stray && `That is ${describeCharacter(stray)}. Retype it.`) ??
      (isInBareName(text, offset) ? "A name needs double quotes." : undefined) ??
      HINTS.find(([start]) => start.test(rest))?.[1] ??
      "Check the commas, quotes, backslashes and brackets here and just before.";
    throw new UnreadableError(`${file}:${line}`, `Not valid JSON: ${fault}. ${hint}`);
  }
}

/** The parser may stop partway into a name, as in `2fa`, so this reads from the member's start. */
function isInBareName(text: string, offset: number): boolean {
  const start = Math.max(text.lastIndexOf("{", offset), text.lastIndexOf(",", offset)) + 1;
  const name = BARE_NAME.exec(text.slice(start))?.[0];
  return start > 0 && name !== undefined && offset < start + name.length;
}
