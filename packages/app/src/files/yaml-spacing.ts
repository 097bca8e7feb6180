import { HIDDEN } from "./hidden-characters.js";

/** The start of a line, up to a hidden character in its indent or after its dash or its colon. */
const FALSE_SPACE = new RegExp(
  String.raw`(?<![^\n])([ \t]*(?:(?:- +)*-|[^\s:]+:|(?:- +)+[\w.-]+:)??)(${HIDDEN})`,
  "gu",
);
/** Text copied from a web page has these anywhere, not only at the start of a line. */
const NO_BREAK_SPACE = /(?:^-?|:)\u00A0/;

/**
 * Gives a function that finds, in an unquoted scalar, a character that only looks like the spacing
 * that YAML's structure rests on. It must be given the scalars of `text` in order.
 */
export function falseSpaceFinder(text: string) {
  const matches = text.matchAll(FALSE_SPACE);
  let next = { offset: -1, character: "" };
  return (scalar: string, start: number): typeof next | undefined => {
    while (next.offset < start) {
      const match = matches.next().value;
      const [, before = "", character = ""] = match ?? [];
      next = { offset: (match?.index ?? Infinity) + before.length, character };
    }
    if (next.offset < start + scalar.length) return next;
    const at = scalar.search(NO_BREAK_SPACE);
    return at < 0 ? undefined : { offset: start + at, character: "\u00A0" };
  };
}
