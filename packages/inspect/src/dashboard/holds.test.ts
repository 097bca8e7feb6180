import { createContainer } from "@switchgear/core";
import { resilient } from "@switchgear/resilience";
import { describe, expect, it, vi } from "vitest";
import { textOf, useDashboard } from "../../test/dashboard.js";

describe("what the page says about holds, against what happens", { timeout: 60_000 }, () => {
  const open = useDashboard();

  /** `db` has been built once from `settings`, and is held. */
  async function held(method: string, options = {}, spec = {}) {
    const connect = vi.fn(() => ({}));
    const container = createContainer().registerLazy("settings", () => ({}));
    const policy = resilient(options);
    container[method]("db", { deps: ["settings"], create: connect, policy, ...spec });
    await container.use("db", () => undefined);
    container.setCircuit("db", "open");
    const { page, panel } = await open(container, { actions: true });
    /** Presses a button of the details, answers its question, and returns the question. */
    const press = async (name: string, answer: "accept" | "dismiss") => {
      let question = "";
      page.once("dialog", (dialog) => void ((question = dialog.message()), dialog[answer]()));
      await panel("Details").getByRole("button", { name }).click();
      return question;
    };
    const outcomeOf = (action: Promise<unknown>) =>
      action.then(
        () => "served",
        (error) => error.code,
      );
    const use = () => outcomeOf(container.use("db", () => undefined));
    const call = () => outcomeOf(container.call("db", () => undefined));
    return { container, connect, panel, press, use, call };
  }

  it("warns that a refresh connects, which it does, and the key stays held", async () => {
    const { connect, panel, press, use, call } = await held("registerLazy", { calls: true });
    await textOf(panel("Incidents")).toContain(
      "Guarded calls are refused. New builds are refused, except by a refresh.",
    );
    expect(await press("Refresh", "dismiss")).toBe(
      "db is held open. A refresh builds it all the same, so it will connect. It stays held. Refresh it?",
    );
    await press("Refresh", "accept");
    await textOf(panel("Details")).toContain("Refreshed, and still held open.");
    expect(connect).toHaveBeenCalledTimes(2);
    expect([await call(), await use()]).toEqual(["CIRCUIT_OPEN", "served"]);
  });

  it("warns that a refresh of what a held key was built from connects too", async () => {
    const { connect, panel, press } = await held("registerLazy");
    await panel("Components").getByRole("button", { name: "settings" }).click();
    expect(await press("Refresh", "accept")).toMatch(/is held open, which will connect: db\./);
    await textOf(panel("Details")).toContain("Refreshed.");
    expect(connect).toHaveBeenCalledTimes(2);
  });

  it("says that the instance serves, until an invalidation that builds no other", async () => {
    const { connect, panel, press, use } = await held("registerLazy");
    await textOf(panel("Incidents")).toContain("Its instance stays in service.");
    expect(await use()).toBe("served");

    expect(await press("Invalidate", "accept")).toContain("held open, so none will be built.");
    await textOf(panel("Incidents")).toMatch(/except by a refresh\.\s+Takes with it/);
    expect([await use(), connect.mock.calls.length]).toEqual(["CIRCUIT_OPEN", 1]);
  });

  it("warns that a refresh tries a held pool with one member, and leaves it empty", async () => {
    const { connect, panel, press, use } = await held("registerPooled", {}, { max: 2 });
    await textOf(panel("Incidents")).toContain("Its instances stay in service.");
    expect(await use()).toBe("served");

    expect(await press("Refresh", "accept")).toMatch(/will connect.*new ones are refused/);
    await textOf(panel("Details")).toContain("Refreshed, and still held open.");
    expect([await use(), connect.mock.calls.length]).toEqual(["CIRCUIT_OPEN", 2]);
  });

  it("promises no connection for a transient key, which a refresh does not build", async () => {
    const { connect, panel, press, use } = await held("registerTransient");
    await textOf(panel("Incidents")).toMatch(/held open\s+New builds are refused\.\s+Takes/);
    expect(await press("Refresh", "accept")).not.toContain("connect");
    await textOf(panel("Details")).toContain("Refreshed, and still held open.");
    expect([await use(), connect.mock.calls.length]).toEqual(["CIRCUIT_OPEN", 1]);
  });

  it("says what a hold will do before it is made", async () => {
    const { container, panel, press } = await held("registerLazy");
    await panel("Components").getByRole("button", { name: "db" }).click();
    container.setCircuit("db", "closed");
    expect(await press("Hold open", "dismiss")).toContain(
      "New builds are refused, except by a refresh. Its instance stays in service.",
    );
  });

  it("does not call a held key down when there is no room for its card", async () => {
    const container = createContainer();
    for (const key of ["a", "b", "c", "d"]) {
      container.registerLazy(key, { create: () => ({}), policy: resilient() });
      container.setCircuit(key, "open");
    }
    const { panel } = await open(container);
    await textOf(panel("Incidents")).toMatch(/Also\s+d$/);
  });
});
