import { type PolicyBuild, SwitchgearError } from "@switchgear/core";
import { withCauses } from "../causes.js";

/**
 * How an attempt ended. An `inconclusive` one is neither retried nor counted: a dependency failed,
 * the wiring is wrong, or the attempt was refused or is no longer wanted.
 */
export interface Outcome {
  verdict: "succeeded" | "failed" | "inconclusive";
  error?: unknown;
}

/** Calls the constructor once, with a signal of its own. Never rejects. */
export function attempt(
  key: string,
  build: PolicyBuild,
  timeoutMs: number | false,
): Promise<Outcome> {
  const { signal } = build;
  if (signal.aborted)
    return Promise.resolve({ verdict: "inconclusive", error: signal.reason as unknown });

  return new Promise((resolve) => {
    const controller = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;

    const end = (outcome: Outcome) => {
      clearTimeout(timer);
      signal.removeEventListener("abort", cancel);
      resolve(outcome);
    };
    const giveUp = (verdict: "failed" | "inconclusive", error: unknown) => {
      end({ verdict, error });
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
      () => end({ verdict: "succeeded" }),
      (error: unknown) =>
        end({ verdict: isOwnFailure(error, key) ? "failed" : "inconclusive", error }),
    );
  });
}

/**
 * A constructor that wraps the container's error has still not failed on its own account, unless that
 * is the missed deadline of its own `context.call`.
 */
function isOwnFailure(error: unknown, key: string): boolean {
  return withCauses(error).every(
    (link) => !(link instanceof SwitchgearError) || (link.code === "TIMEOUT" && link.key === key),
  );
}
