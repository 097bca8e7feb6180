import { percent, whole } from "../report/units.js";
import type { Figures, Scenario } from "./scenario.js";

/** Switchgear's default, which every circuit is given unless the scenario has `firstTrialMs`. */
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
/** It has workers to spare, so that no quick answer queues behind a slow one. */
const slowTail = { workers: 100, serviceMs: repeated([500, 3], [5, 97]) };
const quota = { limit: 50, perMs: 1_000 };
const rationed = { ...large, quota };

function repeated<T>(...counts: [value: T, times: number][]): T[] {
  return counts.flatMap(([value, times]) => Array<T>(times).fill(value));
}

const timeToFullService = ({ lastMissMs }: Figures) =>
  `full service after ${(lastMissMs / 1_000).toFixed(1)} s`;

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
    remark: timeToFullService,
  },
  {
    name: "first-trial",
    title: "comes back after hanging for 0.6 s, and circuits first stay open for 250 ms",
    callsPerSecond: 400,
    deadlineMs: 250,
    firstTrialMs: 250,
    before: [
      { behaviour: large, seconds: 1 },
      { behaviour: hanging, seconds: 0.6 },
    ],
    measured: { behaviour: large, seconds: 8 },
    aim: "full service within 1 s of its return",
    isMet: ({ lastMissMs }) => lastMissMs <= 1_000,
    remark: timeToFullService,
  },
  {
    name: "slow-tail",
    title: "takes 500 ms for 3% of its answers, and else 5 ms",
    callsPerSecond: 400,
    deadlineMs: 1_000,
    hedge: true,
    before: [{ behaviour: slowTail, seconds: 2 }],
    measured: { behaviour: slowTail, seconds: 8 },
    aim: "p99 under a fifth of no guard's, for at most 1.1 times the load",
    // The p99 is that of the answers, so a guard must not reach it by dropping the slow calls.
    isMet: ({ p99Ms, inTime, received, offered }, unguarded) =>
      (p99Ms ?? Infinity) < (unguarded.p99Ms ?? 0) / 5 &&
      inTime >= 0.999 * unguarded.inTime &&
      received <= 1.1 * offered,
  },
  {
    name: "partition",
    title: "fails one of its five routes, which has 60% of the calls",
    callsPerSecond: 400,
    routes: repeated(["reports", 12], ["users", 4], ["orders", 2], ["prices", 1], ["stock", 1]),
    deadlineMs: 1_000,
    before: [{ behaviour: large, seconds: 1 }],
    // It lasts beyond the reset time, so that the failing route's trials are part of it.
    measured: { behaviour: { ...large, failingRoute: "reports" }, seconds: 8 },
    aim: "no call of the other routes is refused",
    isMet: ({ refusedOfOthers, inTime }) => refusedOfOthers === 0 && inTime > 0,
    remark: ({ refusedOfOthers }) => `${whole(refusedOfOthers ?? NaN)} of the others refused`,
  },
  {
    name: "quota",
    title: "allows 50 calls in any second, and three processes offer it 150",
    callsPerSecond: 150,
    processes: 3,
    deadlineMs: 2_000,
    rate: quota,
    before: [{ behaviour: rationed, seconds: 2 }],
    // Turns come in bursts, and in a shorter time one burst more or less would move the figure.
    measured: { behaviour: rationed, seconds: 20 },
    aim: "90% of the quota is used, and under 1% of what is sent gets 429",
    isMet: ({ quotaUsed, throttledShare }) => (quotaUsed ?? 0) >= 0.9 && throttledShare < 0.01,
    remark: ({ quotaUsed, throttledShare }) =>
      `${percent(quotaUsed ?? NaN)} of the quota used, ${percent(throttledShare)} got 429`,
  },
];

export function scenarioNamed(name: string): Scenario {
  const scenario = scenarios.find((each) => each.name === name);
  if (!scenario) throw new Error(`There is no scenario "${name}".`);
  return scenario;
}
