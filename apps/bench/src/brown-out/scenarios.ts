/** What the server does with a request. */
export interface Behaviour {
  workers: number;
  /** Each request takes one of these times, picked at random. */
  serviceMs: readonly number[];
  failureShare?: number;
  /** It reads requests and never answers them, not even once it has come back. */
  hangs?: boolean;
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
}

export interface Scenario {
  name: string;
  title: string;
  callsPerSecond: number;
  deadlineMs: number;
  adaptive?: boolean;
  /** What happens, under the same load, before measuring begins. */
  before: readonly { behaviour: Behaviour; seconds: number }[];
  measured: { behaviour: Behaviour; seconds: number };
  /** What Switchgear must reach. */
  aim: string;
  isMet(figures: Figures): boolean;
}

/** Every guard's circuit is given this, which is Switchgear's default. */
export const RESET_MS = 5_000;

/** Less than a guard that kept 200 bytes of each refused call would add. */
const FLAT_BYTES = 300_000;

/** 250 answers a second. */
const small = { workers: 5, serviceMs: [20] };
/** 1,000 answers a second. */
const large = { workers: 20, serviceMs: [20] };
/** 396 answers a second. */
const mixed = { workers: 20, serviceMs: [1, 100] };
const hanging = { ...large, hangs: true };

const refusesQuickly = {
  aim: "median refusal under 5 ms, flat heap",
  isMet: ({ medianRefusalMs, heapGrowthBytes }: Figures) =>
    (medianRefusalMs ?? Infinity) < 5 && (heapGrowthBytes ?? Infinity) < FLAT_BYTES,
};

export const scenarios: readonly Scenario[] = [
  {
    name: "overload",
    title: "is offered 750 calls a second, and can answer 250",
    callsPerSecond: 750,
    deadlineMs: 250,
    adaptive: true,
    before: [{ behaviour: large, seconds: 2 }],
    measured: { behaviour: small, seconds: 8 },
    aim: "85% of its capacity in time",
    isMet: ({ inTime, seconds }) => inTime / seconds >= 0.85 * 250,
  },
  {
    name: "mixed",
    title: "is healthy at half its capacity, with answers of 1 ms and 100 ms",
    callsPerSecond: 198,
    deadlineMs: 250,
    adaptive: true,
    before: [],
    measured: { behaviour: mixed, seconds: 10 },
    aim: "no refusal",
    isMet: ({ refused, inTime }) => refused === 0 && inTime > 0,
  },
  {
    name: "flaky",
    title: "fails a random fifth of 400 calls a second",
    callsPerSecond: 400,
    deadlineMs: 1_000,
    before: [],
    measured: { behaviour: { ...large, failureShare: 0.2 }, seconds: 8 },
    aim: "95% succeed, for at most 1.25 times the load",
    isMet: ({ inTime, received, offered }) =>
      inTime >= 0.95 * offered && received <= 1.25 * offered,
  },
  {
    name: "hang",
    title: "hangs, under a deadline of 250 ms",
    callsPerSecond: 400,
    deadlineMs: 250,
    before: [
      { behaviour: large, seconds: 1 },
      { behaviour: hanging, seconds: 2 },
    ],
    measured: { behaviour: hanging, seconds: 6 },
    ...refusesQuickly,
  },
  {
    name: "long-hang",
    title: "hangs, under a deadline of 10 s, which has yet to pass",
    callsPerSecond: 400,
    deadlineMs: 10_000,
    before: [
      { behaviour: large, seconds: 1 },
      { behaviour: hanging, seconds: 3 },
    ],
    measured: { behaviour: hanging, seconds: 6 },
    ...refusesQuickly,
  },
  {
    name: "recovery",
    title: "comes back after hanging for 0.6 s, just after our circuit has opened",
    callsPerSecond: 400,
    deadlineMs: 250,
    before: [
      { behaviour: large, seconds: 1 },
      { behaviour: hanging, seconds: 0.6 },
    ],
    measured: { behaviour: large, seconds: 8 },
    aim: "full service within the reset time and a second",
    isMet: ({ lastMissMs }) => lastMissMs <= RESET_MS + 1_000,
  },
];
