import { type PolicyBuild, SwitchgearError } from "@switchgear/core";

/**
 * How an attempt ended. It is a value, not an exception, so that neither p-retry nor opossum ever
 * handles what user code threw.
 *
 * `inconclusive` says nothing about the key itself, so it is neither retried nor counted: a
 * dependency failed, the wiring is wrong, or the attempt was refused or is no longer wanted.
 */
export type Outcome = { kind: "built" } | { kind: "failed" | "inconclusive"; error: unknown };

/** Calls the constructor once, with a signal of its own. Never rejects. */
export function attempt(build: PolicyBuild, timeoutMs: number | false): Promise<Outcome> {
  const { signal } = build;
  if (signal.aborted)
    return Promise.resolve({ kind: "inconclusive", error: signal.reason as unknown });

  return new Promise((resolve) => {
    const controller = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;

    const end = (outcome: Outcome) => {
      clearTimeout(timer);
      signal.removeEventListener("abort", cancel);
      resolve(outcome);
    };
    const giveUp = (kind: "failed" | "inconclusive", error: unknown) => {
      end({ kind, error });
      controller.abort(error);
    };
    const cancel = () => giveUp("inconclusive", signal.reason);

    // Time spent waiting for dependencies is given back each time the timer runs out.
    const allow = (ms: number, givenBackMs: number) => {
      timer = setTimeout(() => {
        const waitedMs = build.waitedMs();
        if (waitedMs > givenBackMs) return allow(waitedMs - givenBackMs, waitedMs);
        const message = `an attempt took more than ${timeoutMs} ms. Check what the constructor waits for, or raise the policy's timeoutMs.`;
        giveUp("failed", new SwitchgearError("TIMEOUT", message));
      }, ms);
    };

    signal.addEventListener("abort", cancel);
    if (timeoutMs !== false) allow(timeoutMs, 0);
    build.attempt(controller.signal).then(
      () => end({ kind: "built" }),
      (error: unknown) => end({ kind: isOwnFailure(error) ? "failed" : "inconclusive", error }),
    );
  });
}

/** A constructor that wraps the container's error has still not failed on its own account. */
function isOwnFailure(error: unknown): boolean {
  try {
    // A set's iterator also visits what is added on the way, and each cause only once.
    const chain = new Set([error]);
    for (const next of chain) {
      if (next instanceof SwitchgearError) return false;
      chain.add((next as { cause?: unknown } | null | undefined)?.cause);
    }
  } catch {
    // It threw something that cannot be read, which is no error of the container's.
  }
  return true;
}
