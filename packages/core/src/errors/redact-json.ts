import { redact } from "./redact.js";
import { isCountName, isSecretName } from "./secrets/names.js";
import { HIDDEN } from "./secrets/span.js";

/** A list or an object that is being read. */
interface Level {
  readonly isList: boolean;
  /** Whether it is, or is within, the value of a secret's name. */
  readonly secret: boolean;
  /** What names the next value: its field, or the flag before it in a list. */
  name: string;
  items: number;
  /** Whether its first item, or its `name` or `key` field, is a secret's name. */
  isSecretEntry: boolean;
  /** Where in the output its second item or `value` field is. Only its end shows if that is hidden. */
  valueAt: number | undefined;
}

/** A string, with its colon if it names a field; a number; or a bracket. */
const TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|-?\d[\d.eE+-]*|[[\]{}]/g;
const HIDDEN_JSON = `"${HIDDEN}"`;

/**
 * Redacts a JSON text and leaves it valid JSON of the same shape. Every string goes through
 * `redact`, field names too. Under a secret's name, a number and all text become `"***"`; the name
 * can also be that of a `{ name, value }` entry, a `[name, value]` pair, or a flag in a list.
 */
export function redactJson(json: string): string {
  const output: string[] = [];
  const outer: Level[] = [];
  let level = levelOf(true, false);
  let copiedTo = 0;

  for (const { 0: token, 1: literal, 2: colon, index } of json.matchAll(TOKEN)) {
    const written = literal ?? token;
    output.push(json.slice(copiedTo, index), written);
    copiedTo = index + written.length;
    const at = output.length - 1;

    if (token === "]" || token === "}") {
      const { isSecretEntry, valueAt, isList, items } = level;
      if (isSecretEntry && valueAt && (!isList || items === 2)) output[valueAt] = HIDDEN_JSON;
      level = outer.pop() ?? level;
      continue;
    }
    const text = literal === undefined ? token : textOf(literal);
    const named = colon === undefined && isSecretName(level.name);
    if (token === "[" || token === "{") {
      const secret = level.secret || named || (level.isSecretEntry && isAtValue(level));
      level.items++;
      level.name = "";
      outer.push(level);
      level = levelOf(token === "[", secret);
      continue;
    }

    const isNumber = literal === undefined;
    const hidden = isNumber
      ? (named && !isCountName(level.name)) || (level.secret && level.isList)
      : colon === undefined && (named || level.secret);
    const shown = hidden ? HIDDEN : redact(text);
    if (shown !== text) output[at] = JSON.stringify(shown);
    if (colon === undefined) noteValue(level, text, at);
    else level.name = text;
  }
  return output.join("") + json.slice(copiedTo);
}

function levelOf(isList: boolean, secret: boolean): Level {
  return { isList, secret, name: "", items: 0, isSecretEntry: false, valueAt: undefined };
}

function textOf(literal: string): string {
  return literal.includes("\\") ? (JSON.parse(literal) as string) : literal.slice(1, -1);
}

const isAtValue = ({ isList, items, name }: Level) =>
  isList ? items === 1 : /^value$/i.test(name);

/** Notes what a value says about its neighbours. */
function noteValue(level: Level, text: string, at: number): void {
  const isAtName = level.isList ? level.items === 0 : /^(?:name|key)$/i.test(level.name);
  if (isAtName) level.isSecretEntry ||= /^[\w.-]+$/.test(text) && isSecretName(text);
  else if (isAtValue(level)) level.valueAt = at;
  level.items++;
  level.name = level.isList && /^--?[\w-]+$/.test(text) ? text : "";
}
