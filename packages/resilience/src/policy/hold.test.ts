import { describe, expect, it, vi } from "vitest";
import { advance, guarded, refuse, sleep } from "../../test/fixtures.js";

const held = { code: "CIRCUIT_OPEN", message: expect.stringContaining("held open") };

describe.each([false, true])("a held key, with calls: %s", (calls) => {
  it.each(["built", "not built"])("is built by a refresh when %s, and stays held", async (was) => {
    const { ask, container, create, policy } = guarded({ calls }, () => "old");
    if (was === "built") await ask();
    container.setCircuit("db", "open");
    create.mockClear().mockReturnValue("new");

    await container.refresh("db");

    expect(container.peek("db")).toBe("new");
    expect(policy()).toMatchObject({ circuit: "open", held: true, retryAfterMs: null });
    const call = await container.call("db", (db) => db).catch((error: unknown) => error);
    expect(call).toEqual(calls ? expect.objectContaining(held) : "new");
    await container.invalidate("db");
    expect((await ask()).error).toMatchObject(held);
    expect(create).toHaveBeenCalledTimes(1);
  });
});

it.each([
  ["success", () => "connection"],
  ["failure", refuse],
])("keeps a hold through the %s of a trial that was under way", async (_how, end) => {
  const { ask, container, create, policy } = guarded({
    breaker: { failureThreshold: 1, resetTimeoutMs: 100 },
  });
  await ask(100);
  create.mockImplementation(() => sleep(50).then(end));
  await ask();

  container.setCircuit("db", "open");
  await advance(50);

  expect(policy()).toEqual({ circuit: "open", held: true, failures: 1, retryAfterMs: null });
  expect(vi.getTimerCount()).toBe(0);
});
