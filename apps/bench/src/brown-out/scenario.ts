/** At most `limit` requests in any `perMs`. */
export interface Rate {
  limit: number;
  perMs: number;
}

/** What the server does with a request. */
export interface Behaviour {
  workers: number;
  /** Each request takes one of these times, picked at random. */
  serviceMs: readonly number[];
  failureShare?: number;
  /** It reads requests and never answers them, not even once it has come back. */
  hangs?: boolean;
  /** Every request for this route gets a 500. */
  failingRoute?: string;
  /** A request beyond it gets a 429 with `Retry-After`, and uses none of it. */
  quota?: Rate;
}

/** The server's totals since it started. */
export interface Totals {
  received: number;
  /** Requests that got a 429. */
  throttled: number;
}

/** What one guard's callers and server saw in the measured time of one scenario. */
export interface Figures {
  offered: number;
  seconds: number;
  /** Answers of 200 within the deadline. */
  inTime: number;
  p99Ms: number | null;
  refused: number;
  medianRefusalMs: number | null;
  /** Requests that reached the server. */
  received: number;
  /** Measured only while the server hangs. */
  heapGrowthBytes: number | null;
  /** From the start of the measured time, when the last call that was not answered in time was made. */
  lastMissMs: number;
  /** Refused calls that were not for the failing route. Measured only while a route fails. */
  refusedOfOthers: number | null;
  /** The share of the quota that the server served. Measured only if it has one. */
  quotaUsed: number | null;
  /** The share of requests that got a 429, in the whole run, so that a bad start counts too. */
  throttledShare: number;
}

export interface Scenario {
  name: string;
  title: string;
  /** Of all the callers together. */
  callsPerSecond: number;
  /** How many processes make the calls. Default 1. */
  processes?: number;
  /** Each call is for one of these routes, picked at random. */
  routes?: readonly string[];
  deadlineMs: number;
  adaptive?: boolean;
  /** These three are options of Switchgear's guard. A peer gets the nearest thing that it has. */
  hedge?: boolean;
  firstTrialMs?: number;
  rate?: Rate;
  /** What happens, under the same load, before measuring begins. */
  before: readonly { behaviour: Behaviour; seconds: number }[];
  measured: { behaviour: Behaviour; seconds: number };
  /** What Switchgear must reach. */
  aim: string;
  /** `unguarded` has the figures of the same scenario with no guard, in the same run. */
  isMet(figures: Figures, unguarded: Figures): boolean;
  /** What the table's columns do not show. */
  remark?(figures: Figures): string;
}
