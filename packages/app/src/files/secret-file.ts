import { UnreadableError } from "../config/problem.js";
import { decode } from "./decode.js";
import { heapBudget, listCost } from "./heap-budget.js";
import { readBytes } from "./read-bytes.js";

/**
 * A file's text, less one final line end. Messages give `source` and not the path, which is the
 * secret itself when it was put in the wrong variable.
 */
export async function readSecretFile(path: string, source: string): Promise<string> {
  const bytes = await readBytes(path, source);
  if (!bytes) throw new UnreadableError(source, "No file at the path that this variable gives.");
  const text = decode(bytes, source).replace(/(\r\n|\n|\r)$/, "");
  heapBudget(source)(listCost(text));
  return text;
}
