import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import { getSystemErrorMap } from "node:util";
import { UnreadableError } from "../config/problem.js";

const MAX_MEGABYTES = 5;
const MAX_BYTES = MAX_MEGABYTES * 1024 * 1024;

/** A file's bytes, or nothing if it is missing. Messages call it `source`, and never give `path`. */
export async function readBytes(path: string, source: string): Promise<Uint8Array | undefined> {
  let bytes: Uint8Array;
  try {
    // `end` is inclusive: one byte more than the limit shows that the file is over it.
    bytes = await buffer(createReadStream(path, { end: MAX_BYTES }));
  } catch (error) {
    const { code, errno = 0 } = error as NodeJS.ErrnoException;
    if (code === "ENOENT") return undefined;
    const cause = getSystemErrorMap().get(errno)?.join(": ") ?? code;
    throw new UnreadableError(source, `Cannot be read: ${cause}.`);
  }
  if (bytes.length <= MAX_BYTES) return bytes;
  throw new UnreadableError(source, `Larger than ${MAX_MEGABYTES} MB.`);
}
