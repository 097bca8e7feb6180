import { type GuardHost, type KeyLike, type Ref, SwitchgearError } from "@switchgear/core";
import { outsideCalls } from "../attempt/deadlines.js";
import type { RateStore } from "./rate-store.js";

/** How long the store has to answer. The first answer needs a build and a connection as well. */
const ANSWER_MS = 250;
const FIRST_ANSWER_MS = 1_000;
/** After a stall of this process, timers fire before the answers that have arrived are read. */
const GRACE_MS = 10;
/** The least time between two looks at a store that is away. */
const PROBE_MS = 1_000;

const WIRING_CODES: readonly string[] = ["NOT_REGISTERED", "INVALID_ARGUMENT", "CYCLE"];

/** Puts questions to a rate's store, and knows whether the store answers. */
export class StoreLink {
  readonly #host: GuardHost;
  readonly #store: Ref<RateStore>;
  readonly #changed: (away: { error: unknown } | undefined) => void;
  #hasAnswered = false;
  /** Set while it is away. */
  #nextProbeAt: number | undefined;

  constructor(
    host: GuardHost,
    store: KeyLike<RateStore>,
    changed: (away: { error: unknown } | undefined) => void,
  ) {
    if (!host.ref) throw invalid(host, "needs a newer version of the container");
    this.#host = host;
    this.#store = host.ref(store);
    this.#changed = changed;
  }

  get away(): boolean {
    return this.#nextProbeAt !== undefined;
  }

  /** Gives the answer, or `undefined` if the store is away. Rejects only if the wiring is wrong. */
  async ask<T>(question: (store: RateStore) => Promise<T>): Promise<T | undefined> {
    // With no lease, since a question that is never answered must not hold up closing.
    const asking = this.#store.resolve().then((store) => question(this.#checked(store)));
    try {
      const answer = await inTime(asking, this.#hasAnswered ? ANSWER_MS : FIRST_ANSWER_MS);
      this.#hasAnswered = true;
      this.#setAway(undefined);
      return answer;
    } catch (error) {
      if (error instanceof SwitchgearError && WIRING_CODES.includes(error.code)) throw error;
      this.#setAway({ error });
      return undefined;
    }
  }

  /** Whether it is time to see if a store that is away has come back. */
  takeProbe(now: number): boolean {
    if (now < (this.#nextProbeAt ?? Infinity)) return false;
    this.#nextProbeAt = now + PROBE_MS;
    return true;
  }

  #setAway(away: { error: unknown } | undefined): void {
    if (this.away === (away !== undefined)) return;
    this.#nextProbeAt = away && performance.now() + PROBE_MS;
    this.#changed(away);
  }

  #checked(store: RateStore): RateStore {
    if (typeof (store as Partial<RateStore> | undefined)?.book === "function") return store;
    throw invalid(this.#host, "must be the key of a RateStore, as rateStoreModule() registers");
  }
}

function invalid({ key }: GuardHost, problem: string): SwitchgearError {
  return new SwitchgearError("INVALID_ARGUMENT", `calls.rate.store of "${key}" ${problem}.`);
}

function inTime<T>(answer: Promise<T>, ms: number): Promise<T> {
  return new Promise((resolve, reject) => {
    const later = (delayMs: number, action: () => void) =>
      outsideCalls.runInAsyncScope(() => setTimeout(action, delayMs).unref());
    const giveUp = () => reject(new Error(`The store did not answer within ${ms} ms.`));
    let timer = later(ms, () => (timer = later(GRACE_MS, giveUp)));
    answer.finally(() => clearTimeout(timer)).then(resolve, reject);
  });
}
