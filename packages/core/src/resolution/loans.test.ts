import { describe, expect, it, vi } from "vitest";
import { journal } from "../../test/journal.js";
import { fakeTime, gate, idle, isPending, rejectionOf } from "../../test/outcomes.js";
import { all, createContainer, optional } from "../index.js";

function pooled(options = {}) {
  const { part, note, take } = journal();
  const container = createContainer()
    .registerPooled("conn", { ...part("conn"), reset: note("reset"), max: 1, ...options })
    .registerPooled("channel", { ...part("channel"), reset: note("reset") })
    .registerAlias("primary", "conn")
    .registerAlias("main", "primary")
    .registerTransient("query", part("query", ["conn"]));
  return { container, take };
}

describe.each([["primary"], ["main"], [optional("conn")], [optional("main")], [all("conn")]])(
  "a pool that is reached through %j",
  (asked) => {
    it.each(["root", "scope"])("lends for just the length of a lease from a %s", async (from) => {
      const { container, take } = pooled();
      const lease = await (from === "root" ? container : container.createScope()).acquire(asked);
      await idle();
      expect(take()).toEqual(["build conn1"]);
      await lease.release();
      await idle();
      expect(take()).toEqual(["reset conn1"]);
    });

    it("gives a scope the instance that it has already borrowed", async () => {
      const scope = pooled().container.createScope();
      const conn = scope.get("conn");
      expect([await scope.resolve(asked)].flat()[0]).toBe(conn);
    });
  },
);

describe("a scope's loan", () => {
  it("is what a leased transient is built on, and outlasts that lease", async () => {
    const { container, take } = pooled();
    const scope = container.createScope();
    const conn = await scope.use("query", ({ deps }) => deps[0]);
    expect(take("reset")).toEqual([]);
    expect(scope.get("conn")).toBe(conn);
  });

  it("is given up when it is retired and asked for again, and no other is", async () => {
    const { container, take } = pooled();
    const scope = container.createScope();
    scope.get("channel");
    scope.get("conn");
    await container.invalidate("channel");
    await container.invalidate("conn");
    expect(take("dispose")).toEqual([]);
    expect((await scope.resolve("conn")).id).toBe("conn2");
    expect(take()).toEqual(["dispose conn1", "build conn2"]);
  });

  it("does not end a lease that was taken from the same scope", async () => {
    const { container, take } = pooled({ max: 2 });
    const scope = container.createScope();
    await scope.acquire("conn");
    expect((await scope.resolve("conn")).id).toBe("conn2");
    expect(take("reset")).toEqual([]);
  });

  it("leaves the queue, and no timer, when the scope closes while it waits", async () => {
    fakeTime();
    const { container } = pooled();
    await container.acquire("conn");
    const scope = container.createScope();
    const waiting = rejectionOf(scope.resolve("conn"));
    await scope.close();
    expect([(await waiting).code, vi.getTimerCount()]).toEqual(["CLOSED", 0]);
  });
});

it("counts a retired instance against max until it is disposed", async () => {
  const disposing = gate();
  fakeTime();
  const { container } = pooled({ dispose: disposing.wait });
  await container.use("conn", () => undefined);
  const invalidating = container.invalidate("conn");
  const next = container.use("conn", ({ id }) => id);
  expect(await isPending(next)).toBe(true);
  disposing.open();
  await invalidating;
  expect(await next).toBe("conn2");
  await container.acquire("conn");
  expect(await isPending(container.acquire("conn"))).toBe(true);
});

it("frees the place in the queue of a waiter that timed out", async () => {
  const advance = fakeTime();
  const { container } = pooled({ maxWaiting: 1, acquireTimeoutMs: 5 });
  await container.acquire("conn");
  for (let turn = 0; turn < 2; turn++) {
    const [error] = await Promise.all([rejectionOf(container.acquire("conn")), advance(5)]);
    expect(error.code).toBe("TIMEOUT");
  }
});

it("does not let optional() hide a pool's full queue", async () => {
  const { container } = pooled({ maxWaiting: 0 });
  await container.acquire("conn");
  expect((await rejectionOf(container.acquire(optional("conn")))).code).toBe("LIMIT_EXCEEDED");
});
