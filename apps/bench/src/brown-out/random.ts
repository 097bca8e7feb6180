import { createHash } from "node:crypto";

/** Numbers from 0 to 1 that are the same in every run, so that each guard meets the same load. */
export function seeded(seed: string): () => number {
  let count = 0;
  return () => createHash("sha1").update(`${seed} ${count++}`).digest().readUInt32BE() / 2 ** 32;
}
