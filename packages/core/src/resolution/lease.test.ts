import { describe, expect, it } from "vitest";
import { journal, record } from "../../test/journal.js";
import { fakeTime, gate, isPending, rejectionOf, throwing } from "../../test/outcomes.js";
import { all, createContainer, tag } from "../index.js";

function wired() {
  const { part, take } = journal();
  const container = createContainer()
    .registerLazy("db", part("db"))
    .registerEager("repo", part("repo", ["db"]));
  take();
  return { container, take };
}

describe("a lease", () => {
  it.each(["invalidate", "refresh"])(
    "delays the disposal of all it is built on, but not %s",
    async (method) => {
      const { container, take } = wired();
      const lease = await container.acquire("repo");
      await container[method]("db");
      expect(take()).toEqual(["build db2", "build repo2"]);
      expect([lease.value.id, container.get("repo").id]).toEqual(["repo1", "repo2"]);
      await lease.release();
      expect(take()).toEqual(["dispose repo1", "dispose db1"]);
    },
  );

  it("does not delay the disposal of dependents", async () => {
    const { container, take } = wired();
    await container.acquire("db");
    await container.invalidate("db");
    expect(take("dispose")).toEqual(["dispose repo1"]);
  });

  it("counts once however often it is released", async () => {
    const { container, take } = wired();
    {
      await using held = await container.acquire("repo");
      const other = await container.acquire("repo");
      expect(other.value).toBe(held.value);
      container.unregister("repo");
      await other.release();
      await other.release();
      expect(take()).toEqual([]);
    }
    expect(take()).toEqual(["dispose repo1"]);
  });

  it("from use() lasts until the work ends, even by throwing", async () => {
    const { container, take } = wired();
    const work = gate();
    const using = rejectionOf(container.use("repo", work.wait));
    await container.invalidate("repo");
    expect(take("dispose")).toEqual([]);
    work.fail("mine");
    expect(await using).toBe("mine");
    expect(take()).toEqual(["dispose repo1"]);
  });

  it("covers every member of a collection", async () => {
    const { container, take } = wired();
    const lease = await container.tag("repo", tag("t")).acquire(all(tag("t")));
    await container.invalidate("db");
    expect(take("dispose")).toEqual([]);
    await lease.release();
    expect(take()).toEqual(["dispose repo1", "dispose db1"]);
  });

  it("disposes nothing that is still in service when it ends", async () => {
    const { container, take } = wired();
    expect(await container.use("repo", ({ id }) => id)).toBe("repo1");
    expect(take()).toEqual([]);
  });

  it("ends without rejecting when a disposer fails, and listeners are told", async () => {
    const container = createContainer().registerTransient("t", {
      create: () => 1,
      dispose: throwing(),
    });
    const failures = record(container, "hook:failure");
    await (await container.acquire("t")).release();
    expect(failures).toMatchObject([{ key: "t", hook: "dispose", error: { message: "boom" } }]);
  });

  it("is waited for by close()", async () => {
    const { container, take } = wired();
    const lease = await container.acquire("repo");
    const closing = container.close();
    expect(await isPending(closing)).toBe(true);
    expect(take()).toEqual([]);
    await lease.release();
    await closing;
    expect(take()).toEqual(["dispose repo1", "dispose db1"]);
  });

  it("is broken and reported at the deadline of close()", async () => {
    const advance = fakeTime();
    const { container, take } = wired();
    const lease = await container.acquire("repo");
    const closing = rejectionOf(container.close({ timeoutMs: 100 }));
    await advance(100);
    expect((await closing).errors).toMatchObject([
      { code: "TIMEOUT", key: "repo", message: expect.stringContaining('The lease of "repo"') },
    ]);
    await lease.release();
    expect(take()).toEqual(["dispose repo1", "dispose db1"]);
  });
});
