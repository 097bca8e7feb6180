import { UnreadableError } from "../config/problem.js";

/** Refuses a long run of digits, such as an account's id, that a number would silently round. */
export function checkExact(value: unknown, written: string, source: string): void {
  if (typeof value !== "number" || Number.isSafeInteger(value) || !/^[-+]?\d+$/.test(written))
    return;
  throw new UnreadableError(source, "This number is too long to keep exactly. Put it in quotes.");
}
