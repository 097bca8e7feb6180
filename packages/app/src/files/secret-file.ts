import { UnreadableError } from "../config/problem.js";
import { decode } from "./decode.js";
import { heapBudget, listCost } from "./heap-budget.js";
import { readBytes } from "./read-bytes.js";

/**
 * A file's text, less one final line end, or all of them if it has one line. Messages give `source`
 * and not the path, which is the secret itself when it was put in the wrong variable.
 */
export async function readSecretFile(path: string, source: string): Promise<string> {
  const bytes = await readBytes(path, source);
  if (!bytes) throw new UnreadableError(source, "No file at the path that this variable gives.");
  const content = decode(bytes, source);
  const onlyLine = /^([^\r\n]*)(?:[\r\n]\s*)?$/.exec(content)?.[1];
  const text = onlyLine ?? content.replace(/(\r\n|\n|\r)$/, "");
  heapBudget(source)(listCost(text));
  return text;
}
