import { getEventListeners } from "node:events";
import { type CallContext, type Context, createContainer } from "@switchgear/core";
import fc from "fast-check";
import { expect, it, vi } from "vitest";
import { resilient, supervise } from "../src/index.js";
import { mostWithin, timeoutSignal } from "./call-fixtures.js";
import { advance, infoOf, sleep } from "./fixtures.js";
import { MemoryStore } from "./memory-store.js";

const numRuns = Number(process.env.PROPERTY_RUNS ?? 300);
const seed = Number(process.env.PROPERTY_SEED ?? 1);

const upTo = (max: number, min = 0) => fc.integer({ min, max });
const maybe = <T>(arbitrary: fc.Arbitrary<T>) => fc.option(arbitrary, { nil: undefined, freq: 2 });

const settings = fc.record({
  timeoutMs: upTo(80, 10),
  attemptTimeoutMs: maybe(upTo(40, 5)),
  retry: fc.record({ maxAttempts: upTo(4, 1), initialDelayMs: upTo(20) }),
  breaker: fc
    .record({ windowCalls: upTo(8, 2), resetTimeoutMs: upTo(60), trialCalls: upTo(3, 1) })
    .map((one) => ({ ...one, firstTrialMs: one.resetTimeoutMs > 30 ? 5 : undefined })),
  hedge: maybe(fc.record({ afterMs: upTo(15), budget: fc.constantFrom(0.2, 1) })),
  rate: maybe(
    fc.record({
      limit: upTo(4, 1),
      perMs: upTo(40, 1),
      maxWaitMs: upTo(60),
      store: maybe(fc.constant("rates")),
    }),
  ),
  concurrency: fc.record({
    max: upTo(4, 1),
    maxWaiting: upTo(4),
    maxWaitMs: upTo(50),
    adaptive: fc.boolean(),
  }),
});

/** `hangs` obeys its signal, and `is stuck` ends only when the run is over. */
const behaviour = fc.record({
  does: fc.constantFrom(
    "answers",
    "answers",
    "fails",
    "is mistaken",
    "is throttled",
    "throws",
    "hangs",
    "is stuck",
  ),
  ms: upTo(30),
});

const call = fc.record({
  type: fc.constant("call" as const),
  form: fc.constantFrom("container", "ref", "inside", "nested", "signalled"),
  partition: fc.constantFrom(undefined, "a", "b"),
  attempts: fc.array(behaviour, { minLength: 1, maxLength: 3 }),
  idempotent: fc.boolean(),
  fallback: fc.boolean(),
  timeoutMs: maybe(upTo(60)),
  abortAfterMs: maybe(upTo(40)),
  abortIsTimeout: fc.boolean(),
});

const step = fc.oneof(
  { weight: 12, arbitrary: call },
  { weight: 6, arbitrary: fc.record({ type: fc.constant("wait" as const), ms: upTo(60) }) },
  {
    weight: 3,
    arbitrary: fc.record({
      type: fc.constantFrom("invalidate", "refresh", "hold", "release", "release"),
    }),
  },
  fc.record({
    type: fc.constant("store" as const),
    state: fc.constantFrom("up" as const, "down" as const, "silent" as const),
    latencyMs: upTo(5),
  }),
);

const scenario = fc.record({
  settings,
  builds: fc.array(fc.record({ ms: upTo(20), fails: upTo(4).map((n) => n === 0) }), {
    minLength: 1,
    maxLength: 4,
  }),
  healthy: fc.boolean(),
  steps: fc.array(step, { maxLength: 60, size: "max" }),
  closeAfterMs: upTo(200),
});

type Of<A> = A extends fc.Arbitrary<infer T> ? T : never;

interface Api {
  call: Context["call"];
  disposed: boolean;
}

/** A guarded key, and a record of what its calls and their work really did. */
class World {
  readonly container = createContainer({ captureSites: false });
  readonly faults: string[] = [];
  readonly instances: Api[] = [];
  readonly signals: AbortSignal[] = [];
  readonly stuck: (() => void)[] = [];
  readonly counted = { calls: 0, settled: 0, fallbacks: 0, repeated: 0, observed: 0 };
  readonly store = new MemoryStore();
  /** When each request would have reached the dependency. */
  readonly sentAt: number[] = [];
  idempotentCalls = 0;
  /** The work that should be holding a place. */
  #placed = new Set<AbortSignal>();
  readonly #attemptSignals = new Set<AbortSignal>();
  readonly #shared = new AbortController().signal;

  constructor(private readonly plan: Of<typeof scenario>) {
    let builds = 0;
    const calls = { ...plan.settings, isFailure: (error) => error.message !== "mistaken" };
    this.signals.push(this.#shared);
    this.container.registerSingleton("rates", this.store).registerLazy("api", {
      create: async ({ call }) => {
        const { ms, fails } = plan.builds[builds++ % plan.builds.length]!;
        await sleep(ms);
        if (fails) throw new Error("cannot connect");
        this.instances.push({ call, disposed: false });
        return this.instances.at(-1)!;
      },
      dispose: (api) => (api.disposed = true),
      health: () => plan.healthy,
      policy: resilient({ retry: false, breaker: { resetTimeoutMs: 30 }, calls }),
    });
    this.container.observeCalls(() => this.counted.observed++);
    supervise(this.container, { intervalMs: 70 });
  }

  get info() {
    return infoOf(this.container, "api").policy!.calls!;
  }

  async perform(step: Of<typeof scenario>["steps"][number]) {
    const { container } = this;
    if (step.type === "call") this.#call(step);
    else if (step.type === "wait") await advance(step.ms);
    else if (step.type === "store") Object.assign(this.store, step);
    else if (step.type === "hold") container.setCircuit("api", "open");
    else if (step.type === "release") container.setCircuit("api", "closed");
    else container[step.type]("api").catch(() => {});

    const { inFlight, waiting } = this.info;
    const { max, maxWaiting } = this.plan.settings.concurrency;
    this.#expect(inFlight >= 0 && inFlight <= max, `${inFlight} in flight`);
    this.#expect(waiting <= maxWaiting, `${waiting} waiting`);
  }

  #call(plan: Of<typeof call>) {
    const { container, counted } = this;
    const own = container.peek<Api>("api");
    const form = ["inside", "signalled"].includes(plan.form) && !own ? "container" : plan.form;
    let [signal, fallbacks] = [this.#shared, 0];
    if (plan.abortAfterMs !== undefined && plan.abortIsTimeout) {
      this.signals.push((signal = timeoutSignal(plan.abortAfterMs)));
    } else if (plan.abortAfterMs !== undefined) {
      const controller = new AbortController();
      this.signals.push((signal = controller.signal));
      setTimeout(() => controller.abort(new Error("aborted")), plan.abortAfterMs);
    }
    const fallback = ({ message }) => {
      counted.fallbacks++;
      this.#expect(++fallbacks === 1, "a fallback ran twice");
      this.#expect(!["mistaken", "aborted"].includes(message), `a fallback got "${message}"`);
    };
    const { idempotent, timeoutMs, partition } = plan;
    if (idempotent) this.idempotentCalls++;
    const options = {
      signal,
      partition,
      idempotent,
      timeoutMs,
      fallback: plan.fallback ? fallback : undefined,
    };
    let settled = false;
    const work = (api: Api | undefined, context: CallContext) => {
      this.#expect(!settled, "work began after its call had settled");
      this.#expect(
        context.attempt === 1 || idempotent,
        "a call that is not idempotent was retried",
      );
      if (context.attempt > 1) counted.repeated++;
      const planned = plan.attempts[context.attempt - 1] ?? plan.attempts[0]!;
      const behave = (innermost: CallContext) => this.#behave(planned, innermost, api);
      const second = () => own!.call(behave, { signal: context.signal });
      if (form === "signalled") return Promise.resolve().then(second);
      return form === "nested" ? api!.call(behave) : behave(context);
    };

    const beganAt = performance.now();
    const calling =
      form === "inside" || form === "signalled"
        ? own!.call((context) => work(undefined, context), options)
        : form === "ref"
          ? container.ref<Api>("api").call(work, options)
          : container.call<Api, unknown, void>("api", work, options);
    counted.calls++;
    void calling
      .catch(() => {})
      .then(() => {
        settled = true;
        counted.settled++;
        // Each timer rounds up to a whole millisecond.
        const allowedMs = (timeoutMs ?? this.plan.settings.timeoutMs) + 1;
        this.#expect(performance.now() - beganAt <= allowedMs, "a call outlasted its deadline");
      });
  }

  #behave({ does, ms }: Of<typeof behaviour>, { signal }: CallContext, leased: Api | undefined) {
    const { max } = this.plan.settings.concurrency;
    this.#expect(!signal.aborted && !this.#attemptSignals.has(signal), "a signal was reused");
    this.#attemptSignals.add(signal);
    this.sentAt.push(performance.now());
    if (does === "throws") throw new Error("at once");
    // Places are written off only when abandoned work holds them all.
    if (this.#placed.size === max && [...this.#placed].every((one) => one.aborted)) {
      this.#placed = new Set();
    }
    const placed = this.#placed.add(signal);
    this.#expect(placed.size <= max, `${placed.size} at work, with a limit of ${max}`);

    return new Promise<void>((resolve, reject) => {
      const end = (error?: unknown) => {
        placed.delete(signal);
        this.#expect(!leased?.disposed || signal.aborted, "an instance was disposed while in use");
        return error ? reject(error) : resolve();
      };
      if (does === "hangs") signal.addEventListener("abort", () => end(signal.reason));
      else if (does === "is stuck") this.stuck.push(end);
      else if (does === "answers") setTimeout(end, ms);
      else if (does === "is throttled") setTimeout(end, ms, { status: 429, retryAfterMs: ms });
      else setTimeout(end, ms, new Error(does === "fails" ? "sick" : "mistaken"));
    });
  }

  #expect(holds: boolean, fault: string) {
    if (!holds) this.faults.push(fault);
  }
}

async function play(plan: Of<typeof scenario>) {
  vi.clearAllTimers();
  const world = new World(plan);
  const { container, counted } = world;
  for (const step of plan.steps) await world.perform(step);
  await advance(plan.closeAfterMs);

  const { succeeded, failed, timedOut, refused, ignored, retried, fallbacks, hedge } = world.info;
  expect({ settled: succeeded + failed + timedOut + refused + ignored, fallbacks }).toEqual({
    settled: counted.settled,
    fallbacks: counted.fallbacks,
  });
  expect(retried + (hedge?.begun ?? 0)).toBe(counted.repeated);
  const { budget = 0 } = plan.settings.hedge ?? {};
  expect(hedge?.begun ?? 0).toBeLessThanOrEqual(Math.ceil(budget * world.idempotentCalls));

  let closing: unknown = "not closed";
  container.close().then(
    () => (closing = "closed"),
    (error) => (closing = error),
  );
  // Longer than any deadline, and far shorter than close() would wait for a lease.
  await advance(200);
  expect(closing).toBe("closed");
  expect(counted).toMatchObject({ settled: counted.calls, observed: counted.calls });
  expect(world.instances.filter(({ disposed }) => !disposed)).toEqual([]);
  // A question that the store never answers is given up after a second.
  if (plan.settings.rate?.store) await advance(1_010);
  expect(vi.getTimerCount(), "timers left").toBe(0);
  const { limit = Infinity, perMs = 1 } = plan.settings.rate ?? {};
  expect(mostWithin(perMs, world.sentAt), "attempts in a window").toBeLessThanOrEqual(limit);
  expect(world.signals.flatMap((signal) => getEventListeners(signal, "abort"))).toEqual([]);

  for (const end of world.stuck) end();
  await advance(0);
  expect(vi.getTimerCount(), "timers left by work that ended late").toBe(0);
  expect(world.faults).toEqual([]);
}

it(
  "settles each call once, within the limit and the rate, with totals that add up and nothing left behind",
  () => fc.assert(fc.asyncProperty(scenario, play), { numRuns, seed }),
  20_000 + numRuns * 100,
);
