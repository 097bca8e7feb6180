import { describe, expect, it, vi } from "vitest";
import { journal, record } from "../../test/journal.js";
import { fakeTime, hang, isPending, rejectionOf } from "../../test/outcomes.js";
import { createContainer } from "../index.js";

const create = () => ({});
const late = (step, ms) =>
  `The ${step} of "db" did not end within ${ms} ms. End it sooner, or allow more time.`;

describe("a teardown's deadline", () => {
  describe.each([100, 4000])("of %i ms", (timeoutMs) => {
    it.each([
      ["dispose", { dispose: hang }],
      ["stop", { stop: hang }],
      ["run", { run: hang }],
      ["cleanup", { create: ({ defer }) => defer(hang) }],
      ["lease", {}],
    ])(
      "gives up on a %s then and no sooner, says so once, and leaves no timer",
      async (hook, spec) => {
        const advance = fakeTime();
        const container = createContainer().registerEager("db", { create, ...spec });
        await container.start();
        if (hook === "lease") await container.acquire("db");
        if (hook === "run") expect(await isPending(container.run())).toBe(true);
        const events = record(container, "hook:");
        const closing = rejectionOf(container.close({ timeoutMs }));
        await advance(timeoutMs - 1);
        expect(events).toEqual([]);
        await advance(1);
        const error = { code: "TIMEOUT", key: "db", message: late(hook, timeoutMs) };
        expect(events).toMatchObject([{ key: "db", hook, error }]);
        expect([(await closing).errors, vi.getTimerCount()]).toMatchObject([[error], 0]);
      },
    );
  });

  it("gives a step that began late a turn of its own", async () => {
    const [advance, { part, take }] = [fakeTime(), journal()];
    const after = (ms) => () => new Promise((done) => setTimeout(done, ms));
    const container = createContainer()
      .registerEager("base", part("base"))
      .registerEager("db", { deps: ["base"], create, dispose: after(30) })
      .registerEager("app", { deps: ["db"], create, dispose: after(90) });
    const closing = container.close({ timeoutMs: 100 });
    await advance(120);
    await closing;
    expect(take("dispose")).toEqual(["dispose base1"]);
  });

  it("of an invalidation is ten seconds, and aborts the signal of the stop hook", async () => {
    const [advance, stop] = [fakeTime(), vi.fn(hang)];
    const container = createContainer().registerEager("db", { create, stop });
    await container.start();
    const done = container.invalidate("db");
    await advance(9999);
    expect(await isPending(done)).toBe(true);
    await advance(1);
    await done;
    expect(stop.mock.calls[0][1].signal.reason.message).toBe(late("stop", 10000));
  });
});
