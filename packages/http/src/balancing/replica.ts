import type { ErrorInfo } from "@switchgear/core";
import { Load } from "./load.js";

export const FAILURES_TO_EJECT = 5;
const FIRST_EJECTION_MS = 1_000;
const LONGEST_EJECTION_MS = 30_000;
/** A replica that has served for this long has its earlier ejections forgotten. */
const FORGIVEN_AFTER_MS = 60_000;

/** Where a replica is, and which of the service's URLs it answers for. */
export interface Address {
  /** The origin to dial, such as `https://10.0.0.7:8443`. */
  readonly origin: string;
  /** The index of that URL in the settings. */
  readonly base: number;
}

/** Each change makes a new one, so a request can tell whether it began before the last change. */
export type Standing =
  | { readonly state: "up"; readonly since: number }
  | { readonly state: "ejected"; readonly until: number }
  | { readonly state: "trial" };

/** One process of a service, and whether it is trusted with requests. */
export class Replica {
  readonly load = new Load();
  standing: Standing = { state: "up", since: 0 };
  /** Failed requests in a row. */
  failures = 0;
  failedAt = -Infinity;
  lastError: ErrorInfo | null = null;
  #ejections = 0;

  constructor(readonly address: Address) {}

  /** Returns for how long: twice as long as the last time. */
  eject(now: number): number {
    const { standing } = this;
    if (standing.state === "up" && now - standing.since >= FORGIVEN_AFTER_MS) this.#ejections = 0;
    const ms = Math.min(FIRST_EJECTION_MS * 2 ** this.#ejections++, LONGEST_EJECTION_MS);
    this.standing = { state: "ejected", until: now + ms };
    return ms;
  }

  /** The replica as introspection shows it. */
  describe(now: number) {
    const { standing, load } = this;
    return {
      url: this.address.origin,
      state: standing.state,
      inFlight: load.inFlight,
      latencyMs: load.latencyMs === undefined ? null : Math.round(load.latencyMs * 10) / 10,
      failures: this.failures,
      retryAfterMs:
        standing.state === "ejected" ? Math.max(0, Math.ceil(standing.until - now)) : null,
      lastError: this.lastError,
    };
  }
}
