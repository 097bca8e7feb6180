import { describe, expect, it } from "vitest";
import { textOf, useDashboard } from "../../test/dashboard.js";
import { hedgedCall, pacedService, Rates, throttledCall } from "../../test/paced.js";

describe("hedges and rates in Chromium", { timeout: 60_000 }, () => {
  const open = useDashboard();

  async function detailsOf(container) {
    const { panel } = await open(container);
    await panel("Components").getByRole("button", { name: "api" }).click();
    return { details: panel("Details"), panel };
  }

  it("shows the hedges of a key, and nothing of a rate that it lacks", async () => {
    const { container } = pacedService({ hedge: { afterMs: 10, budget: 1 } });
    await hedgedCall(container);
    const { details } = await detailsOf(container);
    await textOf(details).toMatch(/Hedges\s+1 begun, 1 won; after 10 ms/);
    expect(await details.innerText()).not.toContain("Rate");
  });

  it("shows a rate's limit, the calls that wait for it, and a pause until it ends", async () => {
    const rate = { limit: 5, perMs: 90_000, maxWaitMs: 600_000 };
    const { container } = pacedService({ rate, timeoutMs: false });
    await throttledCall(container);
    const leave = new AbortController();
    const waiting = container.call("api", () => 1, { signal: leave.signal }).catch(() => undefined);
    const { details, panel } = await detailsOf(container);
    await textOf(details).toMatch(/Paused for \d.*Rate\s+5 in 90 s; 1 waiting.*1 throttled/s);
    await textOf(panel("Incidents")).toBe("Nothing is down.");

    leave.abort();
    await waiting;
    container.setCircuit("api", "closed");
    await textOf(details).not.toContain("Paused");
  });

  it("says that a rate is shared, and when its store is away", async () => {
    const { container, store } = pacedService({ rate: { limit: 100, perMs: 1000, store: Rates } });
    await container.call("api", () => 1);
    const { details } = await detailsOf(container);
    await textOf(details).toMatch(/Rate\s+100 in 1 s, shared; 0 waiting/);
    store.away = true;
    await container.call("api", () => 1).catch(() => undefined);
    await textOf(details).toMatch(/The rate's store is away.*Rate\s+\d+ in .* for this process/s);
  });
});
