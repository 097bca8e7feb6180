import { withCauses } from "../../causes.js";
import type { Ending, Partition } from "../ending.js";

/** What an attempt has heard from the calls that its work made. */
export class InnerResults {
  /** The calls on other keys that it is waiting for. */
  readonly onOtherKeys = new Set<{ readonly beganAt: number }>();
  /** A failure of a call that shared its place. It counts even if a fallback or the work hides it. */
  failure: { error: unknown } | undefined;
  /** The partition of the call that failed, or else of the first that named one. */
  partition: Partition;
  readonly #errors = new WeakSet<object>();

  /** Notes how a call that shared the attempt's place ended. */
  ended(partition: Partition, ending: Ending): void {
    this.partition ??= partition;
    if (!ending.ok && typeof ending.error === "object" && ending.error)
      this.#errors.add(ending.error);
    if (ending.work?.verdict !== "failed") return;
    this.failure = { error: ending.work.failure };
    this.partition = partition;
  }

  /** Whether `error` only passes on how such a call ended, which has been judged already. */
  explains(error: unknown): boolean {
    return withCauses(error).some((link) => this.#errors.has(link));
  }

  /**
   * Whether it has been waiting for another key ever since `time`. Levels with equal deadlines time
   * out from the outside in, so no error would ever tell it that a dependency further in hangs.
   */
  awaitsOtherKeySince(time: number): boolean {
    return [...this.onOtherKeys].some(({ beganAt }) => beganAt <= time);
  }
}
