import dotenv from "dotenv";
import { UnreadableError } from "../config/problem.js";
import type { Variable } from "../config/variables.js";

const ASSIGNMENT = /^(?:export\s+)?([\w.-]+)\s*=\s*/;
const IGNORED = /^(#|$)/;

/**
 * The variables that are `wanted` in a `.env` file. dotenv passes over what it cannot read and keeps
 * the last of two values, so it is given one assignment at a time, each checked first.
 */
export function parseDotenv(
  text: string,
  file: string,
  wanted: (name: string) => boolean,
): Variable[] {
  const variables = new Map<string, Variable>();
  const lines = text.split("\n");
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index]?.trimStart() ?? "";
    if (IGNORED.test(line)) continue;
    const source = `${file}:${index + 1}`;
    const refuse = (message: string) => new UnreadableError(source, message);
    const [start, name] = ASSIGNMENT.exec(line) ?? [];
    if (!start || !name) throw refuse("Expected a name, an equals sign and a value.");

    let written = line.slice(start.length);
    const quote = /^["'`]/.exec(written)?.[0];
    if (quote) {
      const parts = [written];
      let end = closingQuote(written, quote, 1);
      while (end < 0) {
        const next = lines[++index];
        if (next === undefined) throw refuse(`The quote after ${name} is never closed.`);
        parts.push(next);
        end = closingQuote(next, quote, 0);
      }
      const last = parts.pop() ?? "";
      if (!IGNORED.test(last.slice(end + 1).trim())) {
        throw refuse(`Text follows the closing quote of ${name}. Is a quote missing?`);
      }
      written = [...parts, last.slice(0, end + 1)].join("\n");
    }
    if (!wanted(name)) continue;

    // A shell keeps such a # and dotenv cuts the value at it.
    if (!quote && /^[^#]*[^\s#]#|^#/.test(start.slice(-1) === "=" ? written : ` ${written}`)) {
      throw refuse(`${name} has a # that may or may not start a comment. Quote the value.`);
    }
    const first = variables.get(name);
    if (first) throw refuse(`Duplicate of ${first.source}. Keep one.`);
    const text = quote === '"' ? unescaped(written.slice(1, -1)) : plainValue(written);
    variables.set(name, { name, text, source: `${name} at ${source}` });
  }
  return [...variables.values()];
}

const plainValue = (written: string) =>
  dotenv.parse(`VALUE=${written}`, { fast: true }).VALUE ?? "";

/** dotenv knows no `\\`, and would find a line break in `"C:\\new"`. */
const unescaped = (quoted: string) =>
  quoted.replace(/\\([nr"\\])/g, (_, mark: string) => ({ n: "\n", r: "\r" })[mark] ?? mark);

/** Where `quote` next stands in `line`, unescaped, or -1. */
function closingQuote(line: string, quote: string, from: number): number {
  for (let at = from; at < line.length; at++) {
    if (line[at] === quote) return at;
    if (line[at] === "\\" && quote === '"') at++;
  }
  return -1;
}
