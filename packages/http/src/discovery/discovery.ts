import { describeError, type ErrorInfo } from "@switchgear/core";
import type { Address } from "../balancing/replica.js";
import type { Source } from "./source.js";

/** Well inside the default limits for a build and for a call, either of which may wait for it. */
const LOOKUP_TIMEOUT_MS = 5_000;

export interface DiscoveryListener {
  found(addresses: Address[]): void;
  /** Told once, however many lookups in a row go on to fail. */
  failing(error: unknown): void;
  recovered(): void;
}

/** Looks a service's replicas up at an interval and on demand, one lookup at a time. */
export class Discovery {
  /** What the last lookup failed with. */
  failure: { readonly error: unknown } | undefined;
  readonly #timer: NodeJS.Timeout;
  #current: { readonly controller: AbortController; readonly ended: Promise<void> } | undefined;
  #closed = false;

  constructor(
    private readonly source: Source,
    intervalMs: number,
    private readonly listener: DiscoveryListener,
  ) {
    this.#timer = setInterval(() => void this.lookUp(), intervalMs).unref();
  }

  /** Joins the lookup under way, if there is one. It never rejects. */
  lookUp(): Promise<void> {
    if (this.#closed) return Promise.resolve();
    if (this.#current) return this.#current.ended;
    const controller = new AbortController();
    const ended = this.#run(controller).finally(() => (this.#current = undefined));
    this.#current = { controller, ended };
    return ended;
  }

  describe(): ErrorInfo | null {
    return this.failure ? describeError(this.failure.error) : null;
  }

  close(): void {
    this.#closed = true;
    clearInterval(this.#timer);
    this.#current?.controller.abort();
  }

  async #run(controller: AbortController): Promise<void> {
    const wasFailing = this.failure !== undefined;
    try {
      const addresses = await this.#ask(controller);
      if (addresses.length === 0) throw new Error("The answer was empty.");
      this.failure = undefined;
      this.listener.found(addresses);
      if (wasFailing) this.listener.recovered();
    } catch (error) {
      if (this.#closed) return;
      this.failure = { error };
      if (!wasFailing) this.listener.failing(error);
    }
  }

  /** Does not wait for a source that ignores its signal. */
  #ask(controller: AbortController): Promise<Address[]> {
    const { signal } = controller;
    const giveUp = () => controller.abort(new Error(`No answer came in ${LOOKUP_TIMEOUT_MS} ms.`));
    const timer = setTimeout(giveUp, LOOKUP_TIMEOUT_MS);
    return new Promise<Address[]>((resolve, reject) => {
      signal.addEventListener("abort", () => reject(signal.reason as Error));
      this.source(signal).then(resolve, reject);
    }).finally(() => clearTimeout(timer));
  }
}
