import { UnreadableError } from "../config/problem.js";

export const withPlainLineEnds = (text: string) => text.replace(/\r{1,2}\n|\r/g, "\n");

/** A file's text, with no byte-order mark. A code page is not guessed. */
export function decode(bytes: Uint8Array, file: string): string {
  const encoding = encodingOf(bytes);
  const refuse = (source: string, cause: string) =>
    new UnreadableError(source, `${cause} Save the file as UTF-8.`);
  if (encoding === "utf-32") throw refuse(file, "The encoding is UTF-32, which is not supported.");

  const read = (fatal: boolean) =>
    new TextDecoder(encoding, { fatal }).decode(bytes).replace(/^\uFEFF+/, "");
  const lineOf = (text: string, character: string) =>
    `${file}:${withPlainLineEnds(text.slice(0, text.indexOf(character))).split("\n").length}`;

  let text: string;
  try {
    text = read(true);
  } catch {
    const cause = `Not valid ${encoding.toUpperCase()}, and its encoding cannot be told.`;
    throw refuse(lineOf(read(false), "\uFFFD"), cause);
  }
  if (text.includes("\0")) {
    throw refuse(lineOf(text, "\0"), "Has a zero byte, so it is binary or mixes encodings.");
  }
  return text;
}

/** By its byte-order mark, else by the zeros around the first character, which is ASCII. */
function encodingOf([a, b, c, d]: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" | "utf-32" {
  if (b !== undefined && ((a === 0 && b === 0 && d !== 0) || (a !== 0 && c === 0 && d === 0))) {
    return "utf-32";
  }
  if ((a === 0xff && b === 0xfe) || b === 0) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || a === 0) return "utf-16be";
  return "utf-8";
}
