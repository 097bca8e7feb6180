import { isSecretName } from "./names.js";
import { findSpans, type Span } from "./span.js";
import { endAt } from "./value-ends.js";

const START_TAG = /<(?:[\w.-]{1,64}:)?([\w.-]{1,64})(\s[^<>]{0,512})?(?<!\/)>/g;
const NAME_ATTRIBUTE = /\s(?:name|key)=["']([\w.-]+)["']/i;

/** Finds the text of an element that is named like a secret. Attributes are found as pairs. */
export function findInXml(text: string): Span[] {
  if (!text.includes("</")) return [];
  return findSpans(text, START_TAG, ({ 1: tag = "", 2: attributes = "" }, start) => {
    const name = NAME_ATTRIBUTE.exec(attributes)?.[1] ?? "";
    if (!isSecretName(tag) && !isSecretName(name)) return undefined;
    const end = endAt(text, start, /</g);
    if (text.startsWith("<![CDATA[", end))
      return [start, endAt(text, end, /(?<=\]\]>)\s{0,64}<\//g)];
    // Otherwise it is a placeholder in a usage line, or has children with names of their own.
    return text.startsWith("</", end) ? [start, end] : undefined;
  });
}
