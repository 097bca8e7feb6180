import { SwitchgearError } from "../src/index.js";
import type { Policy, PolicyRunner } from "../src/index.js";

/** A policy made of the given parts. It makes one attempt unless `run` says otherwise. */
export function policyWith(parts: Partial<PolicyRunner> = {}): Policy {
  return {
    attach: () => ({
      run: (build) => build.attempt(build.signal),
      describe: () => ({ circuit: "closed", failures: 0, retryAfterMs: null }),
      dispose: () => undefined,
      ...parts,
    }),
  };
}

/** Makes up to `attempts` attempts, `delayMs` apart. If all fail, its circuit opens for good. */
export function simplePolicy({ attempts = 3, delayMs = 0, timeoutMs = 0 } = {}): Policy {
  return {
    attach(host) {
      let failures = 0;
      const isOpen = () => failures >= attempts;
      return {
        async run(build) {
          if (isOpen()) {
            throw new SwitchgearError("CIRCUIT_OPEN", "its circuit is open.", { retryAfterMs: 7 });
          }
          for (;;) {
            try {
              await within(timeoutMs, (signal) => build.attempt(signal));
              failures = 0;
              return;
            } catch (error) {
              if (error instanceof SwitchgearError || build.signal.aborted) throw error;
              failures++;
              if (isOpen()) {
                host.circuitChanged("open");
                throw error;
              }
              host.retrying(failures, delayMs, error);
              if (delayMs > 0) await pause(delayMs, build.signal);
            }
          }
        },
        describe: () => ({ circuit: isOpen() ? "open" : "closed", failures, retryAfterMs: null }),
        dispose: () => undefined,
      };
    },
  };
}

function within(ms: number, work: (signal: AbortSignal) => Promise<void>): Promise<void> {
  const controller = new AbortController();
  const timer = ms > 0 ? setTimeout(() => controller.abort(new Error("too slow")), ms) : undefined;
  return work(controller.signal).finally(() => clearTimeout(timer));
}

function pause(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, ms);
    signal.addEventListener("abort", () => {
      clearTimeout(timer);
      reject(signal.reason as unknown);
    });
  });
}
