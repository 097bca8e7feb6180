const SECRET_NAME =
  "pass(?:word|wd|phrase)|pwd|secret|token|(?:api|access|account|private)[-_]?key|credential|" +
  // The short ones are also words and parts of words, so they count only where a name must be meant.
  `authorization|signature|cookie|[-_]pass\\b|\\b(?:pass|sig|jwt)(?=["'=])`;

// Every repetition is bounded or cannot backtrack, since the text may come from anywhere.
const URL_PASSWORD = /(:\\?\/\\?\/[^\s:/]{0,256}:)\S{0,1024}@/g;
const URL_TOKEN = /(https?:\/\/)[\w.~%-]{1,256}@/g;
// A password with a space in it, unless the colon is a port's; and Go's form for MySQL.
const LOOSE_PASSWORD =
  /(:\/\/[^\s:/]{0,256}:)(?!\d+\b)[^\n@]{0,128}@|(:)[^\s:]{1,256}@(?=tcp\(|unix\()/g;
const AUTH_SCHEME = /\b(Bearer|Basic) [\w.~+/=-]{8,}/g;
const SECRET_PAIR = /* @__PURE__ */ new RegExp(
  // The lookbehind spares a key named "token" at the head of one of our own messages.
  `((?:${SECRET_NAME})(?<!Cannot \\w+ "[^"\\n]{0,200})[\\w-]{0,32}\\\\?["']? ?(?:=>?|:) ?)` +
    `(?:"(?:\\\\.|[^"\\\\])*"|'[^']*'|\\[[^\\]]{0,1024}\\][^\\s&,;]*|(?:Bearer |Basic )?[^\\s&,;]+)`,
  "gi",
);

/**
 * Hides passwords in URLs, bearer tokens, and the values of pairs such as `token=…` or
 * `"password": "…"`. It cannot recognise a secret that stands alone in the text.
 */
export function redact(text: string): string {
  return text
    .replace(URL_PASSWORD, "$1***@")
    .replace(URL_TOKEN, "$1***@")
    .replace(LOOSE_PASSWORD, "$1$2***@")
    .replace(SECRET_PAIR, "$1***")
    .replace(AUTH_SCHEME, "$1 ***");
}
