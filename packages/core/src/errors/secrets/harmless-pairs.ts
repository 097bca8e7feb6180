import { isCountName } from "./names.js";
import { startsLine, type Pair } from "./pair-end.js";
import { isQuote } from "./value-ends.js";

/** How a reason begins, as in "cannot get token: connection refused". */
const REASON =
  /^(?:(?:connect(?:ion)?|cannot|could|no|not|invalid|expired|missing|failed|timed|timeout|permission|E[A-Z]{4,12}(?=:))(?:$|[\s,:])|(?:request|unable|unexpected|please|getaddrinfo|socket) [a-zA-Z])/;
/** A failure to get a secret. Its writer has no secret to quote, so a reason follows. */
const FAILED_TO_GET =
  /\b(?:not|cannot|n't|failed to|unable to|error|while) (?:get|fetch|refresh|renew|read|load|obtain|acquir|retriev)[a-z]{0,4} (?:(?!with |using )[a-z]{1,16} ){0,3}$/i;
/** Two words, or a status and a word. */
const PROSE = /^(?:[A-Za-z][a-z]*|[45]\d\d) [A-Za-z]+\b/;
/** An error's code, as in "ExpiredToken: The token has expired". */
const ERROR_CODE =
  /^(?:Expired|Invalid|Missing|Malformed|Incomplete|Unrecognized|Bad|No)[A-Z][A-Za-z]+$|^[A-Z][A-Za-z]+(?:Expired|Invalid|Malformed|Mismatch|NotMatch|NotFound|Denied|Revoked)$/;
/** The start of an Amazon resource name, whose parts are joined by colons. */
const ARN = /\barn:aws[\w-]{0,16}:[\w:/.+=@-]*$/;

/** Whether this only looks like a pair, or has a value that gives nothing away. */
export function isHarmless({ name, quotedName, separator, before }: Pair, value: string): boolean {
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
  if (separator === ":" && ARN.test(before)) return true;
  if (PROSE.test(value) && (ERROR_CODE.test(name) || FAILED_TO_GET.test(before))) return true;
  const isPath = /[\w.][/\\]$/.test(before) && separator !== ":";
  const isHost =
    separator === ":" &&
    /^\d{2,5}(?:$|[\s/,:)"'])/.test(value) &&
    !/pass|pw|pin|(?:token|secret|key)$/i.test(name);
  const isWord = /^(?:pass|sig|jwt|auth|pin|salt|bearer)$/i.test(name) && !/^[ \t]+$/.test(before);
  return isPath || isHost || (isWord && /^[A-Za-z][a-z]*(?:$|[\s,.=])/.test(value));
}
