import type { StandardSchemaV1 } from "@standard-schema/spec";
import { isSecretName } from "@switchgear/core";
import { leaves, valueOf, type Setting } from "./setting.js";

const HIDDEN = "***";
/** A shorter value is more likely one of the message's own words or numbers than a secret. */
const MIN_LENGTH = 4;

/**
 * A validator's message without the values that it may quote: those it is about, since any could be
 * a secret, and those anywhere in `root` that are named like one.
 */
export function withoutValues(
  issue: StandardSchemaV1.Issue & { input?: unknown; received?: unknown },
  subject: Setting | undefined,
  root: Setting,
): string {
  let { message } = issue;
  // valibot ends with what it received, which an earlier step may have trimmed or converted.
  const quoted = `eceived ${String(issue.received)}`;
  if (subject?.kind === "value" && message.endsWith(quoted)) {
    const type = issue.input === null ? "null" : typeof issue.input;
    message = `${message.slice(0, -quoted.length)}eceived ${type === "undefined" ? HIDDEN : type}`;
  }
  return hideValues(message, subject, root);
}

/** `message` without the values in `subject`, or those in `root` that are named like a secret. */
export function hideValues(message: string, subject: Setting | undefined, root: Setting): string {
  const values = new Set<string>();
  const concerned = new Set(Array.from(leaves(subject), ([, leaf]) => leaf));
  for (const [name, leaf] of leaves(root)) {
    // As a path, so that a setting called `key` counts.
    const secret = isSecretName(`config.${name}`);
    if (!secret && !concerned.has(leaf)) continue;
    for (const value of [leaf.text, valueOf(leaf)]) {
      if (typeof value !== "string" && typeof value !== "number") continue;
      const text = String(value).trim();
      if (text.length < (secret ? 1 : MIN_LENGTH)) continue;
      values.add(text).add(JSON.stringify(text).slice(1, -1));
    }
  }
  return [...values].sort((a, b) => b.length - a.length).reduce(hide, message);
}

/** Hides `value` wherever it is not part of a longer word. */
function hide(message: string, value: string): string {
  return message.replaceAll(value, (_, at: number) => {
    const neighbours = message.charAt(at - 1) + message.charAt(at + value.length);
    return /[a-z\d]/i.test(neighbours) ? value : HIDDEN;
  });
}
