import type { Span } from "./span.js";

/** A text with some layers of escaping taken off. */
export interface Decoding {
  readonly text: string;
  /** Where a part of `text` is in the text that was given. */
  readonly locate: (span: Span) => Span;
}

interface Escaping {
  readonly pattern: RegExp;
  readonly decode: (escape: string) => string;
}

/** Bounds the work on a text that mixes every escaping at every depth. */
const MAX_DECODINGS = 32;

const CONTROLS: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };
const ENTITIES: Record<string, string> = { amp: "&", apos: "'", gt: ">", lt: "<", quot: '"' };

const ESCAPINGS: readonly Escaping[] = [
  // JSON, JavaScript and shells.
  {
    pattern: /\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|.)/g,
    decode: (escape) =>
      escape.length > 2
        ? String.fromCharCode(parseInt(escape.slice(2), 16))
        : (CONTROLS[escape.charAt(1)] ?? escape.charAt(1)),
  },
  // URLs, a character of UTF-8 at a time.
  { pattern: /%[0-7][\da-f]|%[c-f][\da-f](?:%[89ab][\da-f]){1,3}/gi, decode: percentDecoded },
  // Forms, which also write a space as a plus.
  {
    pattern: /\+|%[0-7][\da-f]|%[c-f][\da-f](?:%[89ab][\da-f]){1,3}/gi,
    decode: (escape) => (escape === "+" ? " " : percentDecoded(escape)),
  },
  // XML and HTML.
  {
    pattern: /&(?:amp|apos|gt|lt|quot|#\d{1,6}|#x[\da-fA-F]{1,5});/g,
    decode: (escape) =>
      ENTITIES[escape.slice(1, -1)] ?? String.fromCodePoint(Number(`0${escape.slice(2, -1)}`)),
  },
];

/** `text` itself if it is not valid percent-encoding. */
function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/**
 * The text, then what it becomes as escapings are undone in every order, the shallowest first.
 * Searching each of these spares every format from knowing what it may be wrapped in.
 */
export function decodingsOf(text: string): Decoding[] {
  const decodings: Decoding[] = [{ text, locate: (span) => span }];
  for (const outer of decodings) {
    if (!/[\\%+&]/.test(outer.text)) continue;
    for (const escaping of ESCAPINGS) {
      if (decodings.length === MAX_DECODINGS) return decodings;
      const inner = undo(escaping, outer);
      if (decodings.every((known) => known.text !== inner.text)) decodings.push(inner);
    }
  }
  return decodings;
}

function undo(escaping: Escaping, outer: Decoding): Decoding {
  const text = outer.text.replace(escaping.pattern, escaping.decode);
  let origins: Uint32Array | undefined;
  return {
    text,
    locate([start, end]) {
      origins ??= originsOf(escaping, outer.text, text.length);
      return outer.locate([origins[start]!, origins[end]!]);
    },
  };
}

/** For each index of the decoded text, and for its end, the index in `encoded`. */
function originsOf({ pattern, decode }: Escaping, encoded: string, length: number): Uint32Array {
  const origins = new Uint32Array(length + 1);
  let [index, shift] = [0, 0];
  for (const { 0: escape, index: at } of encoded.matchAll(pattern)) {
    for (; index + shift <= at; index++) origins[index] = index + shift;
    shift += escape.length - decode(escape).length;
  }
  for (; index <= length; index++) origins[index] = index + shift;
  return origins;
}
