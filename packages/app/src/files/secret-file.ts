import { UnreadableError } from "../config/problem.js";
import { decode } from "./decode.js";
import { readBytes } from "./read-bytes.js";

/**
 * A file's text, less one final line end. Messages give `source` and not the path, which is the
 * secret itself when it was put in the wrong variable.
 */
export async function readSecretFile(path: string, source: string): Promise<string> {
  const bytes = await readBytes(path, source);
  if (bytes) return decode(bytes, source).replace(/(\r\n|\n|\r)$/, "");
  throw new UnreadableError(source, "No file at the path that this variable gives.");
}
