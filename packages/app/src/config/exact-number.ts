import type { Value } from "./setting.js";

export const INEXACT =
  "This number is too long to keep exactly, or is out of range. Put it in quotes.";

/**
 * Whether `value` is not the number that was `written`: an id or an address that lost its last
 * digits, or a commit's hash that looks like a power of ten. A fraction is expected to be rounded.
 */
export function isInexact(value: number, written: string): boolean {
  if (!Number.isFinite(value)) return /\d/.test(written);
  if (value === 0) return /^[-+]?[0.]*[1-9]/.test(written);
  if (Number.isSafeInteger(value)) return false;
  if (/^[-+]?\d+$/.test(written)) return true;
  const whole = /^(0x[\da-f]+|0o\d+|[-+]?\d+(?=\.0*$))/i.exec(written)?.[0];
  return whole !== undefined && BigInt(whole) !== BigInt(value);
}

/** A value in a file. An inexact number keeps its text, for a schema that wants text there. */
export function scalarOf(value: unknown, written: string, source: string): Value {
  return typeof value === "number" && isInexact(value, written)
    ? { kind: "value", source, value, text: written, inexact: true }
    : { kind: "value", source, value };
}

/** Whether a JSON text holds an inexact number. */
export function holdsInexact(json: string): boolean {
  const outsideStrings = json.replace(/\\./g, "").replace(/"[^"]*"/g, "");
  for (const [written] of outsideStrings.matchAll(/-?\d[-+.\de]*/gi)) {
    if (isInexact(Number(written), written)) return true;
  }
  return false;
}
