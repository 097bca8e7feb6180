import type { Command } from "ioredis";
import { UnavailableError } from "../connection/unavailable.js";
import { nameOf } from "./redis-commands.js";

type Outcome = { reply: unknown } | { error: unknown };

/**
 * Commands that are sent all or not at all: a lone one, a pipeline or a transaction. The driver's
 * answers stop here, and the callers get them when the guard has counted the call.
 */
export class Batch {
  readonly commands: readonly Command[];
  readonly #settlers: Pick<Command, "resolve" | "reject">[];
  readonly #outcomes: (Outcome | undefined)[] = [];

  constructor(commands: readonly Command[]) {
    this.commands = commands;
    this.#settlers = commands.map(({ resolve, reject }) => ({ resolve, reject }));
  }

  /**
   * Resolves when the driver has answered every command, or rejects if `translate` has made any of
   * its errors an `UnavailableError`. Call it before the commands are written.
   */
  collect(translate: (error: unknown) => unknown): Promise<void> {
    return new Promise((resolve, reject) => {
      let unanswered = this.commands.length;
      let outage: UnavailableError | undefined;
      const read = (given: unknown) => {
        // The server says only that an earlier command of the transaction was refused.
        if (outage && String(given).includes("EXECABORT")) return outage;
        const error = translate(given);
        if (error instanceof UnavailableError) outage ??= error;
        return error;
      };
      this.commands.forEach((command, index) => {
        const record = (outcome: Outcome) => {
          if (this.#outcomes[index]) return;
          this.#outcomes[index] = outcome;
          if (--unanswered > 0) return;
          if (outage) reject(outage);
          else resolve();
        };
        command.reject = (error) => record({ error: read(error) });
        command.resolve = (reply: unknown) => {
          if (nameOf(command) !== "exec" || !Array.isArray(reply)) return record({ reply });
          record({
            reply: reply.map((part: unknown) => (part instanceof Error ? read(part) : part)),
          });
        };
      });
    });
  }

  /** Gives each caller its answer, or `failure` if its command has had none. */
  settle(failure?: unknown): void {
    this.#settlers.forEach(({ resolve, reject }, index) => {
      const outcome = this.#outcomes[index] ?? { error: failure };
      if ("reply" in outcome) resolve(outcome.reply);
      else reject((this.commands.length > 1 ? copyOf(outcome.error) : outcome.error) as Error);
    });
  }
}

/** ioredis lists a transaction's other errors on that of its EXEC, which must not be one of them. */
function copyOf(error: unknown): unknown {
  if (!(error instanceof Error)) return error;
  const copy = Object.setPrototypeOf(new Error(), Object.getPrototypeOf(error) as object) as Error;
  return Object.defineProperties(copy, {
    ...Object.getOwnPropertyDescriptors(error),
    stack: { value: error.stack, writable: true, configurable: true },
  });
}

/**
 * Returns a `sendCommand` that gathers commands into batches. ioredis sends a pipeline's commands
 * in one run, with the same `pipeline`, and does not say which is the last. So a pipeline leaves
 * in the next microtask, or sooner if another command follows or `closing` aborts.
 */
export function batching(closing: AbortSignal, send: (batch: Batch) => void) {
  let open: { pipeline: unknown; commands: Command[] } | undefined;
  const flush = () => {
    const commands = open?.commands;
    open = undefined;
    if (commands) send(new Batch(commands));
  };
  return (command: Command, pipeline?: unknown): void => {
    if (open && open.pipeline === pipeline) return void open.commands.push(command);
    flush();
    open = { pipeline, commands: [command] };
    if (!pipeline) return flush();
    closing.addEventListener("abort", flush);
    queueMicrotask(() => {
      closing.removeEventListener("abort", flush);
      flush();
    });
  };
}
