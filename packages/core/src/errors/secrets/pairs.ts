import { isHarmless } from "./harmless-pairs.js";
import { isSecretName } from "./names.js";
import { pairEnd, type Pair } from "./pair-end.js";
import { findSpans, type Span } from "./span.js";

const NAME_AND_SEPARATOR =
  /(?<![\w.-])((?:(?:api|access|account|private|secret) (?=key))?[\w.-]{1,128})(["'`]?)\]?(?: (?:provided|supplied|given)(?=:))?[ \t]{0,64}((?:(?<=[ "'\]])=>|\\?=|:(?!:|\/\/))[ \t]*)/gi;
/** The `name` of a `{ name, value }` entry, as it ends just before `value`. */
const ENTRY_NAME = /\b(?:name|key)["']? ?[:=] ?["']?([\w.-]+)["']?,?\s*["']?$/i;
const CONTEXT_LENGTH = 200;

/** Finds the values of `name=value` and `name: value`, in whichever format the pair is written. */
export function findInPairs(text: string): Span[] {
  if (!/[:=]/.test(text)) return [];
  return findSpans(text, NAME_AND_SEPARATOR, (match, start) => {
    const [, written = "", quote, separator = ""] = match;
    if (!isSecretName(written) && !/^(?:value|key)$/i.test(written)) return undefined;
    const context = text.slice(Math.max(0, match.index - CONTEXT_LENGTH), match.index);
    const name = /^value$/i.test(written) ? (ENTRY_NAME.exec(context)?.[1] ?? "") : written;
    const before = context.slice(context.lastIndexOf("\n") + 1);
    const pair = { name, quotedName: quote !== "", separator, nameAt: match.index, before, start };
    const value = text.slice(start, start + 40);
    const secret = isSecretName(name) ? !isHarmless(pair, value) : isKeyParameter(pair, value);
    return secret ? [start, pairEnd(text, pair)] : undefined;
  });
}

/** A bare `key` mostly names something, but a long one in a query string is an API key. */
const isKeyParameter = ({ name, before }: Pair, value: string) =>
  name === "key" && /[?&]$/.test(before) && /^[\w%-]{24}/.test(value);
