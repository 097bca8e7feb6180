import { findSpans, type Span } from "./span.js";
import { endAt } from "./value-ends.js";

const AFTER_SCHEME = /\b(?:bearer|basic) +([\w.~+/=-]{8,})/gi;
const JWT_OR_VENDOR_PREFIX =
  /(?<![\w-])(?:eyJ[\w-]{8,}\.[\w-]{2,}\.[\w.-]*|(?:gh[oprsu]_|github_pat_|glpat-|[rs]k_(?:live|test)_|whsec_|xox[abprs]-|xapp-|sk-(?:proj|svcacct|admin|ant)-)[\w-]{16,}|(?:sk-|npm_|hf_)[A-Za-z\d]{32,}|AIza[\w-]{35})/g;
const PRIVATE_KEY = /-----BEGIN [A-Z ]{0,32}PRIVATE KEY[A-Z ]{0,8}-----/g;

/** Finds the secrets that their own shape gives away. */
export function findTokens(text: string): Span[] {
  return [
    ...findSpans(text, AFTER_SCHEME, ({ 1: token = "" }, end) =>
      isProse(token) ? undefined : [end - token.length, end],
    ),
    ...findSpans(text, JWT_OR_VENDOR_PREFIX, ({ index }, end) => [index, end]),
    ...findSpans(text, PRIVATE_KEY, (_, start) => [start, endAt(text, start, /-----END /g)]),
  ];
}

/** As in "basic authentication failed". */
const isProse = (word: string) =>
  /^(?:auth[a-z]*|credentials?|tokens?|[a-z]{2,12}(?:tions?|ments?|ings?|ity|ed|ers?|ces?|es))\.?$/i.test(
    word,
  ) && /^.[a-z.]*$/.test(word);
