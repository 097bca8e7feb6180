/** Finds the one link that a call has: to the attempt whose work made it, on any key. */
import { AsyncLocalStorage } from "node:async_hooks";
import type { GuardedCall, GuardHost } from "@switchgear/core";
import type { Deadline, MissedDeadline } from "./attempt/deadlines.js";
import type { InnerResults } from "./attempt/inner-results.js";

/** A call, as the calls inside it see it. */
export interface LinkedCall {
  readonly guard: GuardHost;
  readonly request: GuardedCall;
  readonly mayRetry: boolean;
  readonly enclosing: Enclosing | undefined;
  readonly host: Enclosing | undefined;
}

/** An attempt, as the calls that its work makes see it. */
export interface Enclosing {
  readonly call: LinkedCall;
  /** An attempt that encloses another has the lower number. */
  readonly serial: number;
  readonly working: boolean;
  readonly signal: AbortSignal;
  /** It must pass before an equal deadline of an inner call. */
  readonly deadline: Deadline | undefined;
  readonly missed: MissedDeadline | undefined;
  readonly inner: InnerResults;
  /** The work of a call that shares the attempt's place keeps that place, as its own work does. */
  workBegan(): void;
  workEnded(): Promise<void> | undefined;
  runWork(): unknown;
}

let onStack: Enclosing | undefined;
const bySignal = new WeakMap<AbortSignal, Enclosing>();
const storage = /* @__PURE__ */ new AsyncLocalStorage<Enclosing>();
const followed = new Set<Enclosing>();

/**
 * The attempt that is making a call. Before its work's first `await` it is on the stack. After
 * that it is known only by its signal, or because it is being followed.
 */
export function findEnclosing(signal: AbortSignal | undefined): Enclosing | undefined {
  if (onStack) return onStack;
  const given = signal && bySignal.get(signal);
  const stored = followed.size > 0 ? storage.getStore() : undefined;
  if (!given || !stored) return given ?? stored;
  return stored.working && stored.serial > given.serial ? stored : given;
}

/**
 * The attempt on the same key whose place a call shares. The call must not wait for a place or a
 * trial of its own, since the attempts that wait for it may hold them all.
 */
export function findHost(guard: GuardHost, from: Enclosing | undefined): Enclosing | undefined {
  for (let attempt = from; attempt; attempt = attempt.call.enclosing) {
    const { call } = attempt;
    if (call.guard === guard && attempt.working && !call.host && !call.request.exempt)
      return attempt;
  }
  return undefined;
}

/** Runs an attempt's work. With `follow`, its calls are known after an `await`, until {@link unfollow}. */
export function enclose(attempt: Enclosing, follow: boolean): unknown {
  const outer = onStack;
  onStack = attempt;
  try {
    if (!follow) return attempt.runWork();
    followed.add(attempt);
    return storage.run(attempt, runWork, attempt);
  } finally {
    onStack = outer;
  }
}

/** On Node 20 a storage that is on slows every `await` in the process. */
export function unfollow(attempt: Enclosing): void {
  if (followed.size > 0 && followed.delete(attempt) && followed.size === 0) storage.disable();
}

/** Makes `attempt` the enclosing one of every call that is given `signal`. */
export function recognise(signal: AbortSignal, attempt: Enclosing): void {
  bySignal.set(signal, attempt);
}

function runWork(attempt: Enclosing): unknown {
  return attempt.runWork();
}
