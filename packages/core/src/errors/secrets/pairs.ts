import { isCountName, isSecretName } from "./names.js";
import { pairEnd, startsLine, type Pair } from "./pair-end.js";
import { findSpans, type Span } from "./span.js";
import { isQuote } from "./value-ends.js";

const NAME_AND_SEPARATOR =
  /(?<![\w.-])((?:(?:api|access|account|private|secret) (?=key))?[\w.-]{1,128})(["'`]?)\]?[ \t]{0,64}((?:(?<=[ "'\]])=>|\\?=|:(?!:|\/\/))[ \t]*)/gi;
/** The `name` of a `{ name, value }` entry, as it ends just before `value`. */
const ENTRY_NAME = /\b(?:name|key)["']? ?[:=] ?["']?([\w.-]+)["']?,?\s*["']?$/i;
/** How a reason begins, as in "cannot get token: connection refused". */
const REASON =
  /^(?:connect(?:ion)?|cannot|could|no|not|invalid|expired|missing|failed|timed|timeout|permission|E[A-Z]{4,12}(?=:))(?:$|[\s,:])/;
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

/** Whether this only looks like a pair, or has a value that gives nothing away. */
function isHarmless({ name, quotedName, separator, before }: Pair, value: string): boolean {
  if (/^(?:true|false|null|undefined|YES|NO)(?:$|[,)}\]]*(?:$|[\r\n])|[,)]? |,")/.test(value)) {
    return !/^\w+ /.test(value) || !(startsLine(before) || /; ?$/.test(before));
  }
  if (isCountName(name) && /^\d+(?:$|[\s,;&)}])/.test(value)) return true;
  // Redacted before, which took its quotes away.
  if (/^\*\*\*(?:\/?>|\))(?:$|[\s<])/.test(value)) return true;
  // An empty value, before the next pair or at the end of a quotation.
  if (/^= /.test(separator) && /=\S* $/.test(before) && /^\w+=/.test(value)) return true;
  if (!quotedName && /^["'](?:$|[\s,.)\]}])/.test(value) && before.endsWith(value[0]!)) return true;
  if (!separator.startsWith(":")) return false;

  // A key's name in one of our own messages, a parser's complaint, and the shape of an option.
  if (/(?:Cannot \w+|last error of) "[^"]*$|[Uu]nexpected $/.test(before)) return true;
  if (/^\{ [a-z]+ \}/.test(value)) return true;
  if (quotedName || isQuote(value.charAt(0))) return false;
  if (!startsLine(before) && REASON.test(value)) return true;
  const isPath = /[\w.][/\\]$/.test(before) && separator !== ":";
  const isHost =
    separator === ":" &&
    /^\d{2,5}(?:$|[\s/,:)"'])/.test(value) &&
    !/pass|pw|pin|(?:token|secret|key)$/i.test(name);
  const isWord = /^(?:pass|sig|jwt|auth|pin|salt|bearer)$/i.test(name) && !/^[ \t]+$/.test(before);
  return isPath || isHost || (isWord && /^[A-Za-z][a-z]*(?:$|[\s,.=])/.test(value));
}
