import { matchAt } from "./span.js";
import {
  blockEnd,
  bracketsEnd,
  doubledEnd,
  endAt,
  isQuote,
  lineEnd,
  quotedEnd,
  shellWordEnd,
} from "./value-ends.js";

/** A name and its separator, with what surrounds them. */
export interface Pair {
  readonly name: string;
  readonly quotedName: boolean;
  /** `=`, `=>` or `:`, with the spaces after it. */
  readonly separator: string;
  /** Where the name begins. */
  readonly nameAt: number;
  /** The line before the name, or enough of it to tell the format. */
  readonly before: string;
  /** Where the value begins. */
  readonly start: number;
}

export const startsLine = (before: string) => /^[ \t]{0,128}(?:[-<>] |export )?$/.test(before);

// A closing quote is the end of a string that the pair is in.
const QUERY_END = /\\.|[&\s]|"(?=$|[\s,}\]])/g;
const CONNECTION_STRING_END = /\\"|[;\r\n]|"(?=$|,"|[}\]]+(?:$|[\s,]))/g;
const SCALAR_END = /[\s,}\]]/g;
const WORD_END = /\\.|\s/g;
const LIST_ITEM_END = /\\.|\s|[&,;](?=[\w.-]{1,64}=)|[,;](?=$|\s)|["'](?=$|\s|,["' ]|[}\])])/g;
const HEADER_END = /\\"|(?<![;,])[ \t]|[\r\n]|"(?=$|[\s,;}\])])|'(?=$|,?\s)|(?<==)"/g;

/** What follows the first value of a connection string. */
const MORE_SETTINGS = /[^;\r\n]{0,256};(?: ?[\w ]{1,64}=|$|["'\r\n])/y;
const REST_OF_LINE = /.{0,1024}\n/y;
const AUTH_SCHEME = /[A-Za-z][\w-]{0,31} +(?=[^\s*])/y;
const NEXT_PARAMETER = /[,;] ?(?=[\w-]{1,64}(?:[=;]|$))/y;

/** Each format has its own delimiters, and the text around a pair says which format it is in. */
export function pairEnd(text: string, pair: Pair): number {
  const { name, quotedName, separator, nameAt, before, start } = pair;
  const first = text.charAt(start);
  const assigns = /^\\?=(?!>)/.test(separator) && !quotedName;

  // A whole argument or variable in quotes: '--password=a b', "DB_PASS=a b".
  if (assigns && /(?<!\\)["'`]$/.test(before) && /^-|^[A-Z\d_]+$/.test(name)) {
    const end = Math.max(quotedEnd(text, nameAt - 1), start);
    const joined = /[\w\\"']/.test(text.charAt(end)) ? shellWordEnd(text, nameAt - 1) : 0;
    const last = Math.max(end, joined);
    return text[last - 1] === before.at(-1) ? last - 1 : last;
  }
  // Between flags, no character but a space ends a value.
  if (assigns && name.startsWith("-") && !isQuote(first)) return shellWordEnd(text, start);
  if (assigns && /[?&]$/.test(before)) {
    return endAt(text, isQuote(first) ? quotedEnd(text, start) : start, QUERY_END);
  }
  if (isQuote(first)) {
    const end = quotedEnd(text, start);
    // A shell joins pieces into one word.
    const joined = assigns && /[\w\\"']/.test(text.charAt(end));
    return joined ? Math.max(end, shellWordEnd(text, start)) : end;
  }
  if (assigns && (/; ?$/.test(before) || matchAt(text, start, MORE_SETTINGS))) {
    const braced = first === "{" ? (doubledEnd(text, start, "}") ?? text.length) : start;
    return endAt(text, braced, CONNECTION_STRING_END);
  }

  const isOwnLine = startsLine(before) && !quotedName;
  if (isOwnLine && assigns && lineEnd(text, start) < text.length) return lineEnd(text, start);
  const nested = first === "[" || first === "{" ? bracketsEnd(text, start) : start;
  if (isOwnLine && separator.startsWith(":") && nested === start) {
    return blockEnd(text, start, before.length);
  }
  if (quotedName) return endAt(text, nested, SCALAR_END);
  if (/authori[sz]ation|cookie/i.test(name) && nested === start) return headerEnd(text, start);
  // The first line of YAML that is inside another format.
  const indent = /["'`>=]((?:- )?)$/.exec(before)?.[1];
  if (indent !== undefined && separator === ": " && matchAt(text, start, REST_OF_LINE)) {
    return Math.max(nested, blockEnd(text, start, indent.length));
  }
  if (text.startsWith("<Buffer ", start)) return endAt(text, start, /(?<=>)|\n/g);
  // Between pairs that are separated by spaces, no other character ends a value.
  if (assigns && /=\S*[^\s,;] $/.test(before)) {
    return Math.max(endAt(text, nested, WORD_END), shellWordEnd(text, start));
  }
  const scheme = /^(?:Bearer|Basic) /i.exec(text.slice(start, start + 7))?.[0] ?? "";
  return endAt(text, nested + scheme.length, LIST_ITEM_END);
}

/** The end of a scheme and its credentials, or of a list of cookies or parameters. */
function headerEnd(text: string, start: number): number {
  let end = start + (matchAt(text, start, AUTH_SCHEME)?.[0].length ?? 0);
  for (;;) {
    end = endAt(text, end, HEADER_END);
    if (!/^="[^\s,}\]]/.test(text.slice(end - 1, end + 2))) return end;
    end = quotedEnd(text, end);
    const next = matchAt(text, end, NEXT_PARAMETER);
    if (!next) return end;
    end += next[0].length;
  }
}
