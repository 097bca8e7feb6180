import { parse, type Node, type ValueNode } from "@humanwhocodes/momoa";
import { scalarOf } from "../config/exact-number.js";
import { UnreadableError } from "../config/problem.js";
import { addEntry, emptySection, MAX_DEPTH, tooDeep, type Setting } from "../config/setting.js";
import { checkName, describeCharacter, strayCharacter } from "./hidden-characters.js";

const OPTIONS = { mode: "jsonc", allowTrailingCommas: true } as const;

const HINTS = [
  [/^['‘’“”]/, "Strings take straight double quotes."],
  [/^```/, "Remove the Markdown fence."],
  [/^-?(NaN|Infinity)/, "JSON has no NaN or Infinity."],
] as const;

/** Reads JSON with comments and trailing commas. Gives nothing for a file without a value. */
export function parseJson(text: string, file: string): Setting | undefined {
  const written = ({ loc }: Node) => text.slice(loc.start.offset, loc.end.offset);
  const convert = (node: ValueNode, depth: number, line = node.loc.start.line): Setting => {
    const source = `${file}:${line}`;
    if (node.type !== "Object" && node.type !== "Array") {
      return scalarOf("value" in node ? node.value : null, written(node), source);
    }
    if (depth > MAX_DEPTH) throw tooDeep(source);
    if (node.type === "Array") {
      const items = node.elements.map((element) => convert(element.value, depth + 1));
      return { kind: "list", source, items };
    }
    const section = emptySection(source);
    for (const { name, value, loc } of node.members) {
      const setting = convert(value, depth + 1, loc.start.line);
      checkName(written(name), setting.source);
      addEntry(section, "value" in name ? name.value : name.name, setting, setting.source);
    }
    return section;
  };

  const top = parseValue(text, file);
  return top && convert(top, 1);
}

function parseValue(text: string, file: string): ValueNode | undefined {
  try {
    return parse(text, OPTIONS).body;
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep(file);
    if (isOnlyComments(text)) return undefined;
    // The parser's own message quotes the text, which may be part of a secret.
    const { line, column, offset } = error as { line: number; column: number; offset: number };
    const rest = text.slice(offset).replace(/^[ \t\n]+/, "");
    const fault = rest === "" ? "it ends too early" : `unexpected text at column ${column}`;
    const [first = ""] = rest;
    const stray = strayCharacter(first);
    const hint =
      (stray && `That is ${describeCharacter(stray)}. Retype it.`) ??
      HINTS.find(([start]) => start.test(rest))?.[1] ??
      "Check the commas, quotes, backslashes and brackets here and just before.";
    throw new UnreadableError(`${file}:${line}`, `Not valid JSON: ${fault}. ${hint}`);
  }
}

/** Then, and only then, a value can follow. */
function isOnlyComments(text: string): boolean {
  try {
    return parse(`${text}\nnull`, OPTIONS).body.type === "Null";
  } catch {
    return false;
  }
}
