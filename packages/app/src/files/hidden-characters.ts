import { UnreadableError } from "../config/problem.js";

const INVISIBLE = String.raw`(?![\t\n])[\p{Default_Ignorable_Code_Point}\p{Cc}\uFFF9-\uFFFB]`;
/** A pattern for one character that looks like a space, or like nothing, but is a letter to a parser. */
export const HIDDEN = String.raw`(?:${INVISIBLE}|(?! )[\p{Z}\u2800])`;

/** Other scripts have such characters between their letters, and emoji at their end too. */
const NOT_ASCII = String.raw`(?!${HIDDEN})\P{ASCII}`;
const PART_OF_SPELLING = new RegExp(
  String.raw`(?<=${NOT_ASCII})(?:${HIDDEN}+(?=${NOT_ASCII})|[\p{Join_Control}\p{Variation_Selector}\u{E0020}-\u{E007F}]+)|\uFE0F(?=\u20E3)`,
  "gu",
);
const ANY_HIDDEN = new RegExp(HIDDEN, "u");
const ANY_INVISIBLE = new RegExp(INVISIBLE, "u");

const NAMES: Readonly<Record<string, string>> = {
  "\u00A0": "a no-break space",
  "\u00AD": "a soft hyphen",
  "\u200B": "a zero-width space",
  "\u202F": "a narrow no-break space",
  "\u3000": "an ideographic space",
  "\uFEFF": "a byte-order mark",
};

/** Such as `a no-break space (U+00A0)`. */
export function describeCharacter(character: string): string {
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
  const kind = ANY_INVISIBLE.test(character) ? "an invisible character" : "a special space";
  return `${NAMES[character] ?? kind} (U+${code})`;
}

/** The first hidden character that is no part of how `text` is spelt. */
export function strayCharacter(text: string, kind = ANY_HIDDEN): string | undefined {
  return kind.test(text) ? kind.exec(text.replace(PART_OF_SPELLING, ""))?.[0] : undefined;
}

/**
 * Refuses a name that looks like another. Quotes show a space of any kind, and a single character
 * between them is meant.
 */
export function checkName(written: string, source: string): void {
  if (/^["'].["']$/su.test(written)) return;
  const stray = strayCharacter(written, /^["']/.test(written) ? ANY_INVISIBLE : ANY_HIDDEN);
  if (stray === undefined) return;
  const message = `This name has ${describeCharacter(stray)}. Retype it or, if it is meant, write it as a \\u escape in double quotes.`;
  throw new UnreadableError(source, message);
}
