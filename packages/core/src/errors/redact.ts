import { decodingsOf } from "./secrets/decodings.js";
import { findByFormat } from "./secrets/formats.js";
import { findKnownValues } from "./secrets/known-values.js";
import { hideSpans, type Span } from "./secrets/span.js";

/**
 * Writes `***` in place of the secrets in a text: those that its format points out, such as a URL's
 * password or the value of `token=…`, and the values given to `rememberSecrets`. Both are found
 * through layers of escaping. Takes time linear in the text. It knows JWTs, private keys and some
 * vendors' tokens by their shape. Where the end of a value is unclear, it hides more.
 */
export function redact(text: string): string {
  const spans: Span[] = [];
  for (const { text: decoded, locate } of decodingsOf(text)) {
    for (const span of findByFormat(decoded)) spans.push(locate(span));
    for (const span of findKnownValues(decoded)) spans.push(locate(span));
  }
  return spans.length === 0 ? text : hideSpans(text, spans);
}
