import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { Balancer } from "./balancer.js";

beforeEach(() => {
  vi.useFakeTimers({ toFake: ["performance", "setTimeout"] });
  let seed = 1;
  vi.spyOn(Math, "random").mockImplementation(
    () => (seed = (seed * 48_271) % 0x7fffffff) / 2 ** 31,
  );
});
afterEach(() => void (vi.useRealTimers(), vi.restoreAllMocks()));

const failed = { error: new Error("500") };
const addressesOf = (names) => [...names].map((origin) => ({ origin, base: 0 }));

/** Replicas "a", "b" and "c" in simulated time. Each answers in 2 ms until `behaviour` says otherwise. */
function simulate() {
  const balancer = new Balancer({ ejected() {}, returned() {} });
  balancer.update(addressesOf("abc"));
  const behaviour = { a: {}, b: {}, c: {} };
  /** Sends requests at a steady rate, and counts how many each replica got. */
  const offer = (requests, gapMs = 5) => {
    const counts = { a: 0, b: 0, c: 0 };
    for (let sent = 0; sent < requests; sent++) {
      const turn = balancer.begin([]);
      const { origin } = turn.replica.address;
      const { ms = 2, verdict = "succeeded" } = behaviour[origin];
      counts[origin]++;
      setTimeout(() => balancer.end(turn, verdict), ms);
      vi.advanceTimersByTime(gapMs);
    }
    return counts;
  };
  const states = () => balancer.replicas.map(({ standing }) => standing.state).join(" ");
  const offerUntil = (expected) => {
    const began = performance.now();
    while (states() !== expected && performance.now() - began < 100_000) offer(1);
    expect(states()).toBe(expected);
    return performance.now() - began;
  };
  return { balancer, behaviour, offer, offerUntil, states };
}

describe("the choice of a replica", () => {
  it("is even among replicas that are about as fast", () => {
    const { behaviour, offer } = simulate();
    behaviour.a.ms = 4;
    for (const count of Object.values(offer(3_000))) expect(count / 1_000).toBeCloseTo(1, 0.8);
  });

  it.for([5, 100, 10_000])("leaves a slow one, at a request each %i ms, and returns", (gapMs) => {
    const { behaviour, offer } = simulate();
    offer(100, gapMs);
    behaviour.a.ms = 500;
    expect(offer(1_000, gapMs).a).toBeLessThan(50);
    behaviour.a.ms = 2;
    offer(1_000, gapMs);
    expect(offer(1_000, gapMs).a).toBeGreaterThan(280);
  });

  it("leaves a frozen one before any request has timed out", () => {
    const { behaviour, offer } = simulate();
    offer(100);
    behaviour.a.ms = 60_000;
    expect(offer(2_000).a).toBeLessThanOrEqual(2);
  });

  it("is not drawn to one that fails fast", () => {
    const { balancer, behaviour, offer } = simulate();
    for (const each of Object.values(behaviour)) each.ms = 40;
    offer(100, 50);
    const before = balancer.replicas[0].load.latencyMs;
    behaviour.a = { ms: 0, verdict: failed };
    offer(100, 50);
    expect(balancer.replicas[0].load.latencyMs).toBe(before);
  });

  it("for a retry is an untried one, even if ejected, and then any", () => {
    const { balancer, behaviour, offerUntil } = simulate();
    behaviour.a.verdict = failed;
    offerUntil("ejected up up");
    const [a, b, c] = balancer.replicas;
    expect([[b], [b, c]].map((tried) => balancer.begin(tried).replica)).toEqual([c, a]);
    expect([b, c]).toContain(balancer.begin([a, b, c]).replica);
  });
});

describe("ejection", () => {
  it("takes five failures in a row, and what the caller gave up is none", () => {
    const { balancer, states } = simulate();
    balancer.update(addressesOf("a"));
    const four = Array(4).fill(failed);
    for (const verdict of [...four, "succeeded", ...four, "inconclusive"]) {
      balancer.end(balancer.begin([]), verdict);
    }
    expect(states()).toBe("up");
    balancer.end(balancer.begin([]), failed);
    expect(states()).toBe("ejected");
  });

  it("doubles with each failed trial up to 30 s, and starts afresh after a good minute", () => {
    const { behaviour, offer, offerUntil } = simulate();
    const secondsOut = () => {
      offerUntil("ejected up up");
      return Math.round(offerUntil("trial up up") / 1_000);
    };
    behaviour.a = { ms: 6, verdict: failed };
    expect(Array.from({ length: 7 }, secondsOut)).toEqual([1, 2, 4, 8, 16, 30, 30]);
    behaviour.a.verdict = "succeeded";
    offerUntil("up up up");
    offer(61, 1_000);
    behaviour.a.verdict = failed;
    expect(secondsOut()).toBe(1);
  });

  it("allows one trial at a time, and another if that proved nothing", () => {
    const { behaviour, offer, offerUntil } = simulate();
    behaviour.a.verdict = failed;
    offerUntil("ejected up up");
    behaviour.a = { ms: 1_000, verdict: "inconclusive" };
    offerUntil("trial up up");
    behaviour.a = {};
    expect(offer(150).a).toBe(0);
    expect(offerUntil("up up up")).toBeLessThan(300);
  });

  it("is not undone by a request that began before it, nor by a lookup", () => {
    const { balancer, behaviour, offerUntil, states } = simulate();
    const early = balancer.begin(balancer.replicas.slice(1));
    balancer.replicas[0].eject(performance.now());
    balancer.end(early, "succeeded");
    balancer.update(addressesOf("abc"));
    expect(states()).toBe("ejected up up");
    behaviour.a = {};
    offerUntil("up up up");
  });

  it("of all uses all, and once one answers, the others' trials are due", () => {
    const { behaviour, offer, offerUntil } = simulate();
    behaviour.b.verdict = behaviour.c.verdict = failed;
    offer(20_000);
    behaviour.a.verdict = failed;
    offerUntil("ejected ejected ejected");
    expect(offer(30)).toEqual({ a: 10, b: 10, c: 10 });

    behaviour.a = behaviour.b = behaviour.c = {};
    expect(offerUntil("up up up")).toBeLessThan(20);
  });

  it("ends even though the other replicas fail now and then", () => {
    const { balancer, states } = simulate();
    balancer.replicas[0].eject(performance.now());
    vi.advanceTimersByTime(1_000);
    balancer.end(balancer.begin([balancer.replicas[0]]), failed);
    balancer.end(balancer.begin([]), "succeeded");
    expect(states()).toBe("up up up");
  });
});

describe("a failure", () => {
  it("is isolated only while an untried replica has not failed lately", () => {
    const { balancer } = simulate();
    const [a, b, c] = balancer.replicas;
    const endOnC = (verdict) => balancer.end(balancer.begin([a, b]), verdict);
    const steps = [
      () => {},
      () => (endOnC(failed), vi.advanceTimersByTime(5_000)),
      () => (endOnC(failed), endOnC("succeeded")),
      () => vi.advanceTimersByTime(1_001),
    ];
    const answers = steps.map((step) => (step(), balancer.hasSoundReplica([a, b])));
    expect(answers).toEqual([true, false, false, true]);
    expect(balancer.hasSoundReplica([a, b, c])).toBe(false);
  });
});
