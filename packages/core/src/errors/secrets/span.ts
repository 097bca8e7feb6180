/** A part of a text. `end` is the index after its last character. */
export type Span = readonly [start: number, end: number];

export const HIDDEN = "***";

/** Writes `***` in place of each span, once for those that overlap or touch. */
export function hideSpans(text: string, spans: Span[]): string {
  let result = "";
  let hiddenTo = -1;
  for (const [start, end] of spans.sort((a, b) => a[0] - b[0])) {
    if (start > hiddenTo) result += text.slice(Math.max(hiddenTo, 0), start) + HIDDEN;
    hiddenTo = Math.max(hiddenTo, end);
  }
  return result + text.slice(Math.max(hiddenTo, 0));
}

/**
 * Collects what `read` finds at each match of a global `pattern`. The search goes on after each
 * span, so that no value is read twice and time stays linear.
 */
export function findSpans(
  text: string,
  pattern: RegExp,
  read: (match: RegExpExecArray, end: number) => Span | undefined,
): Span[] {
  const spans: Span[] = [];
  pattern.lastIndex = 0;
  for (let match; (match = pattern.exec(text));) {
    const span = read(match, pattern.lastIndex);
    if (span === undefined || span[0] >= span[1]) continue;
    spans.push(span);
    pattern.lastIndex = Math.max(pattern.lastIndex, span[1]);
  }
  return spans;
}

/** The match of a sticky `pattern` at `index`, or of a global one from there on. */
export function matchAt(text: string, index: number, pattern: RegExp): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}
