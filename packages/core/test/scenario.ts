import fc from "fast-check";

const pick = <const T>(...values: T[]) => fc.constantFrom(...values);
const index = fc.nat(11);

/** One key of a random graph. Each call of its constructor takes the next of its `behaviours`. */
const node = fc.record({
  mode: pick(
    "lazy",
    "lazy",
    "lazy",
    "eager",
    "singleton",
    "transient",
    "scoped",
    "pooled",
    "alias",
  ),
  edges: fc.array(
    fc.record({
      to: index,
      /** Most edges point at an earlier key. The others can close a cycle. */
      anywhere: fc.nat(11).map((roll) => roll === 11),
      form: pick("deps", "deps", "deps", "optional", "all", "ref", "after", "context", "locator"),
    }),
    { maxLength: 3 },
  ),
  behaviours: fc.array(
    pick("sync", "sync", "sync", "slow", "slow", "slow", "throws", "rejects", "hangs", "aborts"),
    { minLength: 1, maxLength: 4 },
  ),
  disposer: pick("sync", "slow", "throws"),
  hooks: pick("none", "none", "sync", "slow", "flaky", "asking"),
  retried: fc.nat(3).map((roll) => roll === 3),
  /** Whether its policy, if it is `retried`, covers its start hook. */
  coversStart: fc.boolean(),
  /** Whether its `deps` are an object. */
  named: fc.boolean(),
  critical: fc.boolean(),
});

const action = fc.record({
  type: pick(
    ...(["resolve", "resolve", "resolve", "get", "use", "use", "abandon"] as const),
    ...(["invalidate", "die", "refresh", "refresh", "override", "restore", "replace"] as const),
    ...(["openScope", "closeScope", "start", "start", "health", "close"] as const),
    ...(["unload", "reload", "failScope", "failUse"] as const),
  ),
  key: index,
  container: fc.nat(3),
  /** Microtasks to wait first, which lands the action between the steps of the others. */
  ticks: fc.nat(6),
});

/** A graph, and bursts of actions that the scheduler interleaves with all the slow work. */
export const scenario = fc.record({
  nodes: fc.array(node, { minLength: 2, maxLength: 8 }),
  bursts: fc.array(fc.array(action, { minLength: 1, maxLength: 3 }), {
    minLength: 3,
    maxLength: 14,
    size: "max",
  }),
});

type ValueOf<A> = A extends fc.Arbitrary<infer T> ? T : never;
export type Scenario = ValueOf<typeof scenario>;
export type Node = ValueOf<typeof node>;
export type Action = ValueOf<typeof action>;
