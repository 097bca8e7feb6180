import { matchAt } from "./span.js";

// These scan in loops: a pattern that repeats a group keeps a stack as deep as the value is long.

const ESCAPED_QUOTE = /\\.|["'`]/gs;
const BRACKET_OR_QUOTE = /[[\]{}"'`]/g;
const SHELL_SPECIAL = /\\.|["'\s]/gs;
const LINE_END = /[\r\n]/g;
/** How `util.inspect` joins the lines of one string. */
const CONCATENATION = / \+\n *(?=["'`])/y;
const NEXT_LINE = /[\r\n]+([ \t]*)/y;

export const isQuote = (character: string): boolean => /^["'`]$/.test(character);

/** Where a global `stop` first matches, or the end. A match that starts with `\` is passed over. */
export function endAt(text: string, start: number, stop: RegExp): number {
  let match = matchAt(text, start, stop);
  while (match?.[0].startsWith("\\")) match = stop.exec(text);
  return match?.index ?? text.length;
}

export const lineEnd = (text: string, start: number): number => endAt(text, start, LINE_END);

/** The end of a string whose quotes are escaped by backslashes. One that was cut short has none. */
function escapedEnd(text: string, start: number): number | undefined {
  let match = matchAt(text, start + 1, ESCAPED_QUOTE);
  while (match && match[0] !== text[start]) match = ESCAPED_QUOTE.exec(text);
  return match ? match.index + 1 : undefined;
}

/** The end of a string in which `close` is escaped by doubling, as in SQL, ODBC and YAML. */
export function doubledEnd(text: string, start: number, close: string): number | undefined {
  let at = text.indexOf(close, start + 1);
  if (at < 0) return undefined;
  while (text[at + 1] === close) {
    const next = text.indexOf(close, at + 2);
    if (next < 0) return at + 2;
    at = next;
  }
  return at + 1;
}

/** The end of a quoted string. Nothing tells how it escapes, so the longer reading is taken. */
export function quotedEnd(text: string, start: number): number {
  for (;;) {
    const escaped = escapedEnd(text, start) ?? 0;
    const doubled = doubledEnd(text, start, text.charAt(start)) ?? 0;
    const end = Math.max(escaped, doubled) || lineEnd(text, start);
    const joint = matchAt(text, end, CONCATENATION);
    if (!joint) return end;
    start = end + joint[0].length;
  }
}

/** The end of a list or an object, with all that is nested in it. */
export function bracketsEnd(text: string, start: number): number {
  let [at, depth] = [start, 0];
  do {
    const match = matchAt(text, at, BRACKET_OR_QUOTE);
    if (!match) return text.length;
    if (isQuote(match[0])) {
      at = escapedEnd(text, match.index) ?? text.length;
    } else {
      depth += "[{".includes(match[0]) ? 1 : -1;
      at = match.index + 1;
    }
  } while (depth > 0);
  return at;
}

/** The end of one argument of a command, which may be several quoted and bare pieces. */
export function shellWordEnd(text: string, start: number): number {
  for (let at = start; ;) {
    at = endAt(text, at, SHELL_SPECIAL);
    if (!isQuote(text.charAt(at))) return at;
    at = (text[at] === "'" ? text.indexOf("'", at + 1) + 1 : escapedEnd(text, at)) || at + 1;
  }
}

/** The end of the line, and of the lines after it that are indented by more than `indent`. */
export function blockEnd(text: string, start: number, indent: number): number {
  for (let end = lineEnd(text, start); ;) {
    const next = matchAt(text, end, NEXT_LINE);
    if (!next || next[1]!.length <= indent) return end;
    end = lineEnd(text, end + next[0].length);
  }
}
