import { describe, expect, it, vi } from "vitest";
import { journal, record } from "../../test/journal.js";
import {
  fakeTime,
  gate,
  idle,
  isPending,
  rejectionOf,
  throwing,
  thrownBy,
} from "../../test/outcomes.js";
import { createContainer } from "../index.js";

function pooled(options = {}, before = undefined) {
  const { part, note, take } = journal();
  const container = createContainer()
    .registerLazy("db", part("db"))
    .registerPooled("conn", {
      ...part("conn", ["db"], before),
      reset: note("reset"),
      max: 1,
      ...options,
    });
  container.get("db");
  take();
  return { container, take, borrow: () => container.use("conn", ({ id }) => id) };
}

describe("a pool", () => {
  it("builds on demand, resets on return, and lends the same instance again", async () => {
    const { container, borrow, take } = pooled({ max: 5 });
    expect([await borrow(), await borrow()]).toEqual(["conn1", "conn1"]);
    await container.close();
    expect(take()).toEqual([
      "build conn1",
      "reset conn1",
      "reset conn1",
      "dispose conn1",
      "dispose db1",
    ]);
  });

  it.each([
    [2, 2],
    [undefined, 10],
  ])("with max %s lends %i at once", async (max, count) => {
    const { container } = pooled({ max }, idle);
    const leases = await Promise.all(
      Array.from({ length: count }, () => container.acquire("conn")),
    );
    expect(new Set(leases.map(({ value }) => value)).size).toBe(count);
    const next = container.acquire("conn");
    expect(await isPending(next)).toBe(true);
    await leases[1].release();
    expect((await next).value).toBe(leases[1].value);
  });

  it("serves waiters in order, and leaves no timer", async () => {
    fakeTime();
    const { container } = pooled();
    const served = [];
    await Promise.all([1, 2, 3, 4].map((turn) => container.use("conn", () => served.push(turn))));
    expect(served).toEqual([1, 2, 3, 4]);
    expect(vi.getTimerCount()).toBe(0);
  });

  it.each([
    [0, 0],
    [2, 2],
    [undefined, 1000],
  ])("with maxWaiting %s refuses a caller beyond %i", async (maxWaiting, count) => {
    const { container, borrow } = pooled({ maxWaiting });
    const lease = await container.acquire("conn");
    const waiting = Array.from({ length: count }, borrow);
    expect(await rejectionOf(borrow())).toMatchObject({
      code: "LIMIT_EXCEEDED",
      path: ["conn"],
      message: `The pool "conn" is exhausted: ${count} callers are already waiting. Release sooner, or raise "max".`,
    });
    await lease.release();
    expect(await Promise.all(waiting)).toHaveLength(count);
  });

  it.each([
    [50, 50],
    [undefined, 30_000],
  ])("with acquireTimeoutMs %s gives up after %i ms", async (acquireTimeoutMs, ms) => {
    const advance = fakeTime();
    const { container, borrow } = pooled({ acquireTimeoutMs });
    const lease = await container.acquire("conn");
    const waiting = rejectionOf(borrow());
    await advance(ms - 1);
    expect(await isPending(waiting)).toBe(true);
    await advance(1);
    expect(await waiting).toMatchObject({
      code: "TIMEOUT",
      key: "conn",
      message: expect.stringContaining(`within ${ms} ms`),
    });
    await lease.release();
    expect(await borrow()).toBe("conn1");
  });

  it("frees the place of a waiter whose signal aborts", async () => {
    const { container, borrow } = pooled({ maxWaiting: 1 });
    const [lease, controller] = [await container.acquire("conn"), new AbortController()];
    const left = rejectionOf(container.acquire("conn", { signal: controller.signal }));
    controller.abort("left");
    expect(await left).toBe("left");
    const next = borrow();
    await lease.release();
    expect(await next).toBe("conn1");
  });

  it("passes on an instance whose borrower left while it was being built", async () => {
    const [slow, controller] = [gate(), new AbortController()];
    const { container, borrow, take } = pooled({}, slow.wait);
    const left = rejectionOf(container.acquire("conn", { signal: controller.signal }));
    controller.abort();
    await left;
    const next = borrow();
    slow.open();
    expect(await next).toBe("conn1");
    expect(take()).toEqual(["build conn1", "reset conn1"]);
  });

  it("lends nothing until its reset has finished", async () => {
    const resetting = gate();
    const { borrow } = pooled({ reset: resetting.wait });
    const [first, second] = [borrow(), borrow()];
    expect([await isPending(first), await isPending(second)]).toEqual([true, true]);
    resetting.open();
    expect(await second).toBe("conn1");
  });

  it.each([throwing(), async () => throwing()()])(
    "disposes an instance whose reset fails",
    async (reset) => {
      const { container, borrow, take } = pooled({ reset });
      const failures = record(container, "hook:failure");
      expect(await Promise.all([borrow(), borrow()])).toEqual(["conn1", "conn2"]);
      expect(take()).toEqual(["build conn1", "dispose conn1", "build conn2", "dispose conn2"]);
      expect(failures[0]).toMatchObject({ key: "conn", hook: "reset" });
    },
  );

  it.each([throwing(), async () => throwing()()])(
    "loses no place to a failed build",
    async (fail) => {
      const { borrow } = pooled({}, (n) => n === 1 && fail());
      const [first, second] = [rejectionOf(borrow()), borrow()];
      expect(await first).toMatchObject({ code: "CONSTRUCTION_FAILED", path: ["conn"] });
      expect(await second).toBe("conn2");
    },
  );

  it("replaces idle instances at once, and lent ones when they come back", async () => {
    const { container, borrow, take } = pooled({ max: 2 });
    const lease = await container.acquire("conn");
    await borrow();
    take();
    await container.invalidate("db");
    expect(take()).toEqual(["dispose conn2"]);
    await lease.release();
    expect(take()).toEqual(["dispose conn1", "dispose db1"]);
    expect(await borrow()).toBe("conn3");
  });

  it("lends a scope one instance until it closes", async () => {
    const { container, borrow, take } = pooled();
    const scope = container.createScope();
    expect(scope.get("conn")).toBe(await scope.resolve("conn"));
    const waiting = borrow();
    expect(await isPending(waiting)).toBe(true);
    await scope.close();
    expect(await waiting).toBe("conn1");
    expect(take("dispose")).toEqual([]);
  });

  it("builds new instances after a refresh, and takes the old back only to dispose them", async () => {
    const { container, take } = pooled({ max: 2 });
    const lease = await container.acquire("conn");
    await container.refresh("db");
    expect(await container.use("conn", ({ deps }) => deps)).toMatchObject([{ id: "db2" }]);
    take();
    await lease.release();
    expect(take()).toEqual(["dispose conn1", "dispose db1"]);
  });

  it("does not take back what a scope still uses when a dependency is invalidated", async () => {
    const { container, take } = pooled({ max: 2 });
    const scope = container.createScope();
    scope.get("conn");
    await container.invalidate("db");
    expect(take("dispose")).toEqual([]);
    await scope.close();
    expect(take()).toEqual(["dispose conn1", "dispose db1"]);
  });

  it("takes an instance back only after the scope's keys that use it are disposed", async () => {
    const { container, take } = pooled();
    const slow = gate();
    const scope = container
      .registerScoped("unit", { deps: ["conn"], create: () => 1, dispose: slow.wait })
      .createScope();
    scope.get("unit");
    const closing = scope.close();
    expect([await isPending(closing), ...take("reset")]).toEqual([true]);
    slow.open();
    await closing;
    expect(take()).toEqual(["reset conn1"]);
  });

  it("serves its waiters from the new pool when it is replaced", async () => {
    const { container, borrow } = pooled();
    await container.acquire("conn");
    const waiting = borrow();
    container.registerPooled("conn", { create: () => ({ id: "new" }), replace: true });
    expect(await waiting).toBe("new");
  });

  it("needs a lease or a scope", () => {
    expect(thrownBy(() => pooled().container.get("conn"))).toMatchObject({
      code: "SCOPE_REQUIRED",
      message:
        '"conn" is pooled, so it needs use(), acquire(), createScope() or runInScope(). The constructor of a longer-lived key sees neither.',
    });
  });

  it("turns its waiters away at close, and waits for its borrowers", async () => {
    const { container, borrow, take } = pooled();
    const lease = await container.acquire("conn");
    const waiting = rejectionOf(borrow());
    const closing = container.close();
    expect((await waiting).code).toBe("CLOSED");
    expect(take("dispose")).toEqual([]);
    await lease.release();
    await closing;
    expect(take("dispose")).toEqual(["dispose conn1", "dispose db1"]);
  });
});
