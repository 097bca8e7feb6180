import { holds, retryAfterOf } from "../../causes.js";
import { RetryBudget } from "../../retry/budget.js";
import { delayAfter } from "../../retry/delay.js";
import { MAX_DELAY_MS } from "../attempt/deadlines.js";
import type { Call } from "../call.js";
import type { Ending, Threw } from "../ending.js";
import type { CallSettings } from "../settings.js";
import { type Reply, type Pass, resumed, type Strategy, withHook } from "../strategy.js";

/** Repeats an attempt that failed, if that is safe and the deadline and the budget allow. */
export class Retry implements Strategy {
  readonly #budget: RetryBudget;
  #retried = 0;

  constructor(
    private readonly next: Strategy,
    private readonly settings: CallSettings["retry"],
  ) {
    this.#budget = new RetryBudget(settings.budget);
  }

  run(pass: Pass, reply: Reply): void {
    this.#budget.noteCall(pass.now);
    this.next.run(pass, makesOwnRetries(pass.call) ? this.#retryingBefore(reply, pass) : reply);
  }

  describe() {
    return { retried: this.#retried };
  }

  #retryingBefore(reply: Reply, pass: Pass): Reply {
    const send = (ending: Ending) => {
      if (isRetryable(ending)) void this.#retry(pass, ending).then((last) => reply.send(last));
      else reply.send(ending);
    };
    return { send };
  }

  async #retry(first: Pass, firstFailure: Threw): Promise<Ending> {
    const pass = withHook(first, () => void this.#retried++);
    let failure = firstFailure;
    for (let attempt = 1; attempt < this.settings.maxAttempts; attempt++) {
      if (!(await this.#backOff(pass.call, failure, attempt))) break;
      const ending = await new Promise<Ending>((send) => this.next.run(resumed(pass), { send }));
      // The caller learns more from what went wrong than from the refusal to try again.
      if (ending.outcome === "refused") break;
      if (!isRetryable(ending)) return ending;
      failure = ending;
    }
    return failure;
  }

  /** Waits before the attempt that follows `attempt`, or answers `false` to make none. */
  async #backOff(call: Call, { error, isolated }: Threw, attempt: number): Promise<boolean> {
    // After an abort it is the next pass that ends the call, with the signal's reason.
    if (call.aborted) return true;
    const now = performance.now();
    const delayMs = Math.max(delayAfter(attempt, this.settings), retryAfterOf(error) ?? 0);
    const fits = delayMs < Math.min(call.remainingMs(now), MAX_DELAY_MS);
    const { shouldRetry } = call.request.options;
    if (!fits || call.request.closing || (shouldRetry && !holds(shouldRetry, error))) return false;
    if (!isolated && !this.#budget.spend(now)) return false;
    return (await call.wait(delayMs)) !== "closing";
  }
}

function isRetryable(ending: Ending): ending is Threw {
  return !ending.ok && ending.retryable === true;
}

/** Retries are left to a host that makes any. But a host cannot know what `shouldRetry` knows. */
function makesOwnRetries({ request, host }: Call): boolean {
  const { idempotent, shouldRetry } = request.options;
  return shouldRetry !== undefined || (idempotent === true && !host?.call.mayRetry);
}
