import assert from "node:assert/strict";
import { setImmediate } from "node:timers/promises";
import { wrongResult } from "./check.js";

// Kept as an open socket would keep them: otherwise the hanging build could be collected.
const waiting: unknown[] = [];

/** Never settles. */
export function hang(): Promise<never> {
  return new Promise((resolve) => waiting.push(resolve));
}

/** Checks that one constructor has reached `hang`, and fails the process if `build` ever settles. */
export async function checkHanging(build: Promise<unknown>): Promise<void> {
  void build.finally(wrongResult);
  await setImmediate();
  assert.equal(waiting.length, 1, "no constructor is hanging");
}
