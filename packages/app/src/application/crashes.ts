import { types } from "node:util";
import { printable } from "@switchgear/core";
import { messageOf } from "./log.js";

const MAX_CAUSES = 3;

/**
 * Calls `listener` with the parts of a report, in place of each crash that would have ended the process. Node
 * raises an unhandled rejection as an uncaught exception, unless a handler or a flag says otherwise.
 */
export function onCrash(listener: (report: string[]) => void): void {
  // No standing handler: some of the application's own exit only if they are the only one.
  process.on("uncaughtExceptionMonitor", (thrown, origin) => {
    if (process.listenerCount("uncaughtException") > 0) return;
    if (process.hasUncaughtExceptionCaptureCallback()) return;
    const kind = origin === "unhandledRejection" ? "unhandled rejection" : "uncaught exception";
    process.once("uncaughtException", () =>
      listener([`Closing on an ${kind}. `, ...traceOf(thrown)]),
    );
  });
}

/** The message and stack of an error and of its causes. Its other properties may hold secrets. */
function traceOf(thrown: unknown, causes = MAX_CAUSES): string[] {
  try {
    const { name, message, stack, cause } = thrown as Error;
    if (typeof stack !== "string") return [messageOf(thrown)];
    // A message can have lines that look like frames.
    const frames = stack.replace(message, "").match(/\n {4}at .*/g) ?? [];
    const own = [`${printable(name)}: `, messageOf(thrown), ...frames];
    return causes > 0 && (cause instanceof Error || types.isNativeError(cause))
      ? [...own, "\n  Caused by ", ...traceOf(cause, causes - 1)]
      : own;
  } catch {
    // Anything can be thrown: `null`, or an object whose getters throw.
    return [messageOf(thrown)];
  }
}
