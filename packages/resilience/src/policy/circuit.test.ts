import { type Context, createContainer } from "@switchgear/core";
import { describe, expect, it, vi } from "vitest";
import {
  advance,
  eventsOf,
  guarded,
  infoOf,
  refuse,
  refused,
  sleep,
  watch,
} from "../../test/fixtures.js";
import { resilient } from "../index.js";

const breaker = { failureThreshold: 2, resetTimeoutMs: 1_000 };
const options = { retry: false, breaker } as const;

async function opened(method?: "registerTransient") {
  const db = guarded(options, refuse, method);
  const changes = eventsOf(db.container, "circuit");
  await db.ask();
  await db.ask();
  db.create.mockClear();
  return { ...db, changes: () => changes.map(({ circuit }) => circuit) };
}

describe("a closed circuit", () => {
  it("opens after failureThreshold failures in a row, however slow they are", async () => {
    const { ask, policy } = guarded({ ...options, timeoutMs: false }, () =>
      sleep(60_000).then(refuse),
    );

    await ask(120_000);
    expect(policy()?.circuit).toBe("closed");
    const { error } = await ask(60_000);

    expect(policy()?.circuit).toBe("open");
    expect(error).toMatchObject({ code: "CONSTRUCTION_FAILED", cause: refused });
  });

  it("starts counting again after a success", async () => {
    const { ask, container, create, policy } = guarded(options);
    await ask();
    create.mockResolvedValueOnce("connection");
    await ask();
    await container.invalidate("db");
    await ask();

    expect(policy()).toMatchObject({ circuit: "closed", failures: 1 });
  });

  it("ends a build's retries when it opens", async () => {
    const { ask, create } = guarded({ retry: { maxAttempts: 9, jitter: false }, breaker });

    expect((await ask(200)).error).toMatchObject({ cause: refused });
    await advance(60_000);
    expect(create).toHaveBeenCalledTimes(2);
  });

  it("never opens when the breaker is off", async () => {
    const { ask, create } = guarded({ retry: false, breaker: false });
    for (let caller = 0; caller < 20; caller++) await ask();
    expect(create).toHaveBeenCalledTimes(20);
  });

  it("is one key's in one container, even if the policy is shared", async () => {
    const policy = resilient({ retry: false, breaker: { failureThreshold: 1 } });
    const wire = () =>
      createContainer({ policy }).registerLazy("db", refuse).registerLazy("cache", refuse);
    const [one, other] = [wire(), wire()];

    await one.tryResolve("db");

    const infos = [infoOf(one, "db"), infoOf(one, "cache"), infoOf(other, "db")];
    expect(infos.map(({ policy }) => policy?.circuit)).toEqual(["open", "closed", "closed"]);
  });
});

describe("an open circuit", () => {
  it("refuses at once, with the time to wait and the last real error", async () => {
    const { ask, create, policy } = await opened();
    await advance(400);
    await ask();

    expect((await ask()).error).toMatchObject({
      code: "CIRCUIT_OPEN",
      key: "db",
      message: expect.stringContaining(refused.message),
      retryAfterMs: 600,
      cause: refused,
    });
    expect(policy()).toEqual({ circuit: "open", failures: 2, retryAfterMs: 600 });
    expect(create).not.toHaveBeenCalled();
  });

  it("keeps a password in that error out of its message", async () => {
    const { ask } = guarded(options, () => Promise.reject(new Error("pg://app:hunter2@db down")));
    await ask();
    await ask();

    const { message } = (await ask()).error as Error;
    expect(message).toContain("@db down");
    expect(message).not.toContain("hunter2");
  });

  it("does not withhold a key that has been built", async () => {
    const { ask, container, create } = await opened();
    create.mockResolvedValue("connection");

    await container.refresh("db");

    expect(await ask()).toEqual({ value: "connection" });
  });

  it("is not closed by an attempt that began before it opened", async () => {
    const { ask, create, policy } = guarded(options, refuse, "registerTransient");
    create.mockImplementationOnce(() => sleep(1_500).then(() => "connection"));
    const slow = await ask();
    await ask();
    await ask(1_500);

    expect(slow).toEqual({ value: "connection" });
    expect(policy()?.circuit).toBe("half-open");
  });
});

describe("the trial", () => {
  it("closes the circuit if it succeeds", async () => {
    const { ask, changes, create, policy } = await opened();
    create.mockResolvedValue("connection");

    await advance(999);
    expect((await ask(1)).error).toMatchObject({ code: "CIRCUIT_OPEN" });
    expect(await ask()).toEqual({ value: "connection" });

    expect(changes()).toEqual(["open", "half-open", "closed"]);
    expect(policy()).toEqual({ circuit: "closed", failures: 0, retryAfterMs: null });
  });

  it("is let through by the clock, although the circuit's timer has not fired", async () => {
    const { container, changes, create } = await opened();
    create.mockResolvedValue("connection");
    vi.spyOn(performance, "now").mockReturnValue(performance.now() + 1_000);

    expect(await container.resolve("db")).toBe("connection");
    expect(changes()).toEqual(["open", "half-open", "closed"]);
    expect(vi.getTimerCount()).toBe(0);
  });

  it("is one attempt, whose failure opens the circuit for a whole reset time", async () => {
    const { ask, create, policy } = guarded({ breaker, retry: { jitter: false } });
    await ask(1_200);

    expect((await ask()).error).toMatchObject({ code: "CONSTRUCTION_FAILED" });

    expect(create).toHaveBeenCalledTimes(3);
    expect(policy()).toEqual({ circuit: "open", failures: 3, retryAfterMs: 1_000 });
  });

  it("is the only one of several builds that is let through", async () => {
    const { container, create } = await opened("registerTransient");
    create.mockImplementation(() => sleep(50).then(() => "connection"));
    await advance(1_000);

    const callers = [1, 2, 3].map(() => watch(container.resolve("db")));
    await advance(50);

    const refusal = { error: { code: "CIRCUIT_OPEN", retryAfterMs: 1_000 } };
    expect(callers).toMatchObject([{ value: "connection" }, refusal, refusal]);
  });

  it("proves nothing if a dependency fails, and is offered again", async () => {
    const { ask, changes, container, create, policy } = await opened();
    container.registerLazy("secrets", refuse);
    create.mockImplementationOnce(({ resolve }) => resolve("secrets"));
    await advance(1_000);

    expect((await ask()).error).toMatchObject({ key: "secrets" });
    expect(policy()).toMatchObject({ circuit: "half-open", failures: 2 });

    expect((await ask()).error).toMatchObject({ key: "db", code: "CONSTRUCTION_FAILED" });
    expect(changes()).toEqual(["open", "half-open", "open"]);
  });
});

describe("a dependency that drops each connection", () => {
  const flap = ({ invalidate }: Context) => {
    setTimeout(() => invalidate(new Error("reset by peer")), 2);
    return {};
  };

  it("is dialled by the policy, not by the load", async () => {
    const { ask, create } = guarded(options, flap);

    const callers = [];
    for (let ms = 0; ms < 3_500; ms += 5) callers.push(await ask(5));

    // Two to open the circuit, then one trial a second.
    expect(create).toHaveBeenCalledTimes(5);
    expect(callers.at(-1)?.error).toMatchObject({
      code: "CIRCUIT_OPEN",
      cause: { message: "reset by peer" },
    });
  });

  it("opens the circuit again if the trial fails", async () => {
    const { ask, create, policy } = guarded(options, flap);
    await ask(5);
    await ask(1_005);
    create.mockImplementation(refuse);

    await ask();

    expect(policy()).toMatchObject({ circuit: "open", failures: 1 });
  });
});

describe("what a circuit holds", () => {
  it("is one timer while it is open, and none before or after", async () => {
    const { ask, create } = guarded(options);
    await ask();
    expect(vi.getTimerCount()).toBe(0);
    await ask();
    expect(vi.getTimerCount()).toBe(1);

    await advance(1_000);
    create.mockResolvedValue("connection");
    expect(await ask()).toEqual({ value: "connection" });
    expect(vi.getTimerCount()).toBe(0);
  });

  it("goes when the container closes", async () => {
    const { container } = await opened();
    await container.close();
    expect(vi.getTimerCount()).toBe(0);
  });

  it("is not revived by a trial that fails after that", async () => {
    const { ask, changes, container, create } = await opened();
    create.mockImplementation(() => sleep(50).then(refuse));
    await advance(1_000);
    await ask();

    const closing = container.close();
    await advance(50);
    await closing;

    expect(vi.getTimerCount()).toBe(0);
    expect(changes()).toEqual(["open", "half-open"]);
  });
});

describe("a listener", () => {
  it("that throws neither hangs nor breaks the circuit", async () => {
    const { ask, container, create } = guarded(options);
    container.on(() => {
      throw new Error("a bug");
    });
    await ask();
    expect((await ask(1_000)).error).toMatchObject({ cause: refused });
    expect((await ask(1_000)).error).toMatchObject({ cause: refused });

    create.mockResolvedValue("connection");
    expect(await ask()).toEqual({ value: "connection" });
  });

  it("can start the trial as soon as it hears that one is allowed", async () => {
    const { changes, container, create } = await opened();
    create.mockResolvedValue("connection");
    container.on((event) => {
      if (event.type === "circuit" && event.circuit === "half-open") watch(container.resolve("db"));
    });

    await advance(1_000);

    expect(changes()).toEqual(["open", "half-open", "closed"]);
  });
});
