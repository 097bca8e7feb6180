import { getHeapStatistics } from "node:v8";
import { UnreadableError } from "../config/problem.js";

const MEGABYTE = 1024 * 1024;
/** V8 counts its space for new objects in the limit, though nothing stays there. */
const NEW_SPACE = 48 * MEGABYTE;
/** The rest is for the program itself. */
const SHARE = 0.85;

/**
 * Gives a function that adds up the bytes that reading `file` will take, and refuses the file
 * before they outgrow the heap. A parser needs 10 to 600 times the size of a file, depending on its
 * shape, and no program can catch running out of memory. The readers' costs were measured on
 * Node.js 20. The estimate leaves out what the schema and the rest of the program use.
 */
export function heapBudget(file: string): (bytes: number) => void {
  const heap = heapSize();
  let left = heap * SHARE;
  return (bytes) => {
    if ((left -= bytes) >= 0) return;
    const message = `Holds too much to read in a heap of ${Math.round(heap / MEGABYTE)} MB. Split the file, or raise --max-old-space-size.`;
    throw new UnreadableError(file, message);
  };
}

/** The flag comes first, because the size of the new space varies with the version of Node.js. */
function heapSize(): number {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(" ");
  const asked = Number(/.*--max[-_]old[-_]space[-_]size=(\d+)/.exec(flags)?.[1]) * MEGABYTE;
  const limit = getHeapStatistics().heap_size_limit;
  return Math.min(asked || Infinity, Math.max(limit - NEW_SPACE, limit / 2));
}

export function countOf(text: string, part: string): number {
  let count = 0;
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + part.length)) count++;
  return count;
}

/** The bytes that a variable's text takes if it is read as a list. */
export function listCost(text: string): number {
  if (!text.trimStart().startsWith("[")) return 0;
  return 90 * countOf(text, ",") + 350 * countOf(text, "{") + 200 * countOf(text, "[");
}
