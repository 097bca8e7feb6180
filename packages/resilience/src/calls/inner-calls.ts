import type { CallContext, CallLease } from "@switchgear/core";
import type { Deadline } from "./deadlines.js";

/** A guarded call that the work of an attempt has made. */
export interface InnerCall {
  /** Identifies its key. */
  readonly guard: object;
  readonly beganAt: number;
  /** Those of its latest attempt. */
  readonly innerCalls: InnerCalls | undefined;
}

let onStack: InnerCalls | undefined;
const bySignal = new WeakMap<AbortSignal, InnerCalls>();

/**
 * The calls that one attempt's work is waiting for, as far as can be seen: those made before its
 * first `await`, and those given its signal. Levels with equal deadlines time out from the outside
 * in, so no error would ever tell the outer ones that it is the innermost dependency that hangs.
 */
export class InnerCalls {
  /** That attempt's deadline, which must pass before any equal one of theirs. */
  outerDeadline: Deadline | undefined;
  #pending: Set<InnerCall> | undefined;

  /** Those of the attempt that is making a call with this signal. */
  static ofCaller(signal: AbortSignal | undefined): InnerCalls | undefined {
    return onStack ?? (signal && bySignal.get(signal));
  }

  /** Runs the work, and takes in the calls that it makes before it returns. */
  during(lease: CallLease, context: CallContext): unknown {
    const outer = onStack;
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- it is what is on the stack
    onStack = this;
    try {
      return lease.run(context);
    } finally {
      onStack = outer;
    }
  }

  /** Takes in the calls that are given `signal`. */
  recognise(signal: AbortSignal): void {
    bySignal.set(signal, this);
  }

  add(call: InnerCall): void {
    (this.#pending ??= new Set()).add(call);
  }

  delete(call: InnerCall): void {
    this.#pending?.delete(call);
  }

  /** Whether a call on another key than `guard`'s has been waited for ever since `time`. */
  awaitAnotherKey(guard: object, time: number): boolean {
    return [...(this.#pending ?? [])].some(
      (call) =>
        call.beganAt <= time &&
        (call.guard !== guard || call.innerCalls?.awaitAnotherKey(guard, time)),
    );
  }
}
