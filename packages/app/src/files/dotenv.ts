import dotenv from "dotenv";
import { UnreadableError } from "../config/problem.js";
import type { Variable } from "../config/variables.js";
import { isUnfinished, mayContinue } from "./dotenv-continuation.js";
import { countOf, heapBudget, listCost } from "./heap-budget.js";
import { describeCharacter, HIDDEN, strayCharacter } from "./hidden-characters.js";

const ASSIGNMENT = /^(?:export\s+)?([\w.-]+)(?:\s*(=)\s*|:\s+)/;
const IGNORED = /^(#|$)/;
const ALL_HIDDEN = new RegExp(HIDDEN, "gu");

/** Lines that other readers of such a file accept. */
const OTHER_SYNTAX = [
  // A name alone, as for Docker, or a shell command.
  /^[\p{L}_][\p{L}\p{N}_.-]*(:?$|\s)|^\.\s/u,
  // An assignment to a name with other characters, or one that appends.
  /^[\p{L}_][^\s=]*=/u,
  // A comment or a heading, as in an INI file.
  /^(;|\/\/|\[[\w .-]+\]\s*$)/,
];
/** Passes on to child processes what other lines have set. */
const EXPORT = /^export\s[\s\w]*(#|$)/;
/** A word that is not read with `$`. */
const WORD = /(?<![\w.-]|\$\{?)[\w.-]+/g;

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
  const spend = heapBudget(file);
  const lines = text.split("\n");
  /** The variable just above, if it has no quotes to show where it ends. */
  let unquoted: Variable | undefined;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index]?.trimStart() ?? "";
    if (IGNORED.test(line)) {
      if (line === "" || !isUnfinished(unquoted?.text ?? "")) unquoted = undefined;
      continue;
    }
    const source = `${file}:${index + 1}`;
    const refuse = (message: string) => new UnreadableError(source, message);
    if (unquoted && mayContinue(unquoted.text, visiblePart(line)) && !mentions(line, wanted)) {
      throw refuse(
        `This line may be the rest of ${unquoted.name}. Put that variable's whole value in quotes.`,
      );
    }
    unquoted = undefined;
    const [start, name, equals] = ASSIGNMENT.exec(line) ?? [];
    if (!start || !name || (!equals && wanted(name))) {
      if (isForeign(line, wanted)) continue;
      const stray = strayCharacter(line);
      const hint = stray === undefined ? "" : ` The line has ${describeCharacter(stray)}.`;
      throw refuse(`Expected a name, an equals sign and a value.${hint}`);
    }

    let written = line.slice(start.length);
    const quote = /^["'`]/.exec(written)?.[0];
    if (quote) {
      const parts = [written];
      let end = closingQuote(written, quote, 1);
      while (end < 0 && index + parts.length < lines.length) {
        const next = lines[index + parts.length] ?? "";
        parts.push(next);
        end = closingQuote(next, quote, 0);
      }
      const last = parts.pop() ?? "";
      if (end < 0 || !IGNORED.test(last.slice(end + 1).trim())) {
        // To dotenv, such a value is unquoted and ends with its line.
        if (!wanted(name)) continue;
        if (end < 0) throw refuse(`The quote after ${name} is never closed.`);
        throw refuse(`Text follows the closing quote of ${name}. Is a quote missing?`);
      }
      index += parts.length;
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
    spend(550 + 350 * countOf(name, "__") + listCost(text));
    const variable = { name, text, source: `${name} at ${source}` };
    variables.set(name, variable);
    if (!quote) unquoted = variable;
  }
  return [...variables.values()];
}

/** Whether a line that is no assignment is meant for another tool, and sets nothing that is `wanted`. */
function isForeign(line: string, wanted: (name: string) => boolean): boolean {
  const visible = visiblePart(line);
  if (IGNORED.test(visible) || EXPORT.test(visible)) return true;
  if (!OTHER_SYNTAX.some((syntax) => syntax.test(visible))) return false;
  return !mentions(line, wanted);
}

/** Whether a line has the name of a variable that is `wanted`. */
const mentions = (line: string, wanted: (name: string) => boolean) =>
  visiblePart(line).match(WORD)?.some(wanted) ?? false;

const visiblePart = (line: string) =>
  line.replace(ALL_HIDDEN, (hidden) => (/\p{Z}/u.test(hidden) ? " " : "")).trim();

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
