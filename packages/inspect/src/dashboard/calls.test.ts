import { describe, expect, it, vi } from "vitest";
import { awkwardNames } from "../../test/awkward-names.js";
import { textOf, useDashboard } from "../../test/dashboard.js";
import { gate } from "../../test/services.js";
import { pay, shop } from "../../test/shop.js";

describe("guarded calls in Chromium", { timeout: 60_000 }, () => {
  const open = useDashboard();

  it("shows a sick key, with what came before the page was opened, until it recovers", async () => {
    const container = shop();
    const { page, panel } = await open(container, { before: () => pay(container, 12) });
    await textOf(panel("Incidents")).toMatch(
      /payments fails its calls\s+cannot reach postgres.*1 affected, 1 degraded.*Next trial\s+in \d min\s+Call circuit open$/s,
    );
    await panel("Dependencies")
      .getByRole("button", { name: "payments: Down, call circuit open" })
      .waitFor();
    await textOf(panel("Components")).toMatch(/payments\s+Call circuit open/);
    await textOf(panel("Events")).toMatch(/payments call circuit is open\s+cannot reach/);
    await textOf(panel("Details")).toMatch(/Health check\s+passed.*2 failed, 10 refused/s);
    for (const name of [
      /^Calls: at most [\d.]+\/s in the last 5 min/,
      /^Failures: at most 100%/,
      /^Latency, p99: at most/,
      /^In flight: at most 1 /,
      /^Refused: at most [\d.]+\/s/,
    ]) {
      const bars = panel("Details").getByRole("img", { name }).locator("path").first();
      expect((await bars.boundingBox())?.height).toBeGreaterThan(0);
    }
    expect(await page.content()).not.toMatch(/hunter2|abc123/);

    container.setCircuit("payments", "closed");
    await textOf(panel("Incidents")).toBe("Nothing is down.");
    await textOf(panel("Events")).toContain("payments call circuit is closed");
  });

  it("says that a half-open circuit waits for calls, and shows its cause as text", async () => {
    const markup = awkwardNames[1];
    const container = shop({ breaker: { resetTimeoutMs: 1 } });
    await pay(container, 2, () => Promise.reject(new Error(markup)));
    const { page, panel } = await open(container);
    await textOf(panel("Incidents")).toMatch(/on the next calls\s+Call circuit half-open/);
    await textOf(panel("Incidents")).toContain(markup);
    expect(await page.locator("img").count()).toBe(0);
  });

  it("shows the calls in flight against the limit, and those that wait", async () => {
    const container = shop({ timeoutMs: false, concurrency: { max: 2, maxWaitMs: 60_000 } });
    const answer = gate();
    const calls = [1, 2, 3].map(() => pay(container, 1, () => answer.opened));
    const { panel } = await open(container);
    await panel("Components").getByRole("button", { name: "payments" }).click();
    await textOf(panel("Details")).toMatch(/In flight\s+2 of 2\s+1 waiting/);
    expect(await panel("Details").getByRole("button", { name: "Hold open" }).count()).toBe(0);
    answer.open();
    await Promise.all(calls);
  });

  it("holds a circuit open only once that is confirmed, and closes it", async () => {
    const container = shop();
    const setCircuit = vi.spyOn(container, "setCircuit");
    const { page, panel } = await open(container, { actions: true });
    const press = (name: string) => panel("Details").getByRole("button", { name }).click();
    await panel("Components").getByRole("button", { name: "payments" }).click();
    page.once("dialog", (dialog) => void dialog.dismiss());
    await press("Hold open");
    page.once("dialog", (dialog) => void dialog.accept());
    await press("Hold open");
    await textOf(panel("Incidents")).toMatch(
      /payments is held open\s+Guarded calls are refused.*1 affected.*once it is closed/s,
    );
    await textOf(panel("Events")).toContain("payments call circuit is held open");

    await press("Close circuit");
    await textOf(panel("Incidents")).toBe("Nothing is down.");
    expect(setCircuit.mock.calls.map(([, circuit]) => circuit)).toEqual(["open", "closed"]);
  });

  it("says that a key with no guard is held, and that its instance still serves", async () => {
    const container = shop().registerLazy("news", { deps: ["mailer"], create: () => ({}) });
    await container.resolve("news");
    container.setCircuit("mailer", "open");
    const { panel } = await open(container);
    await textOf(panel("Incidents")).toMatch(
      /mailer is held open.*stays in service.*Nothing else/s,
    );
    await textOf(panel("Components")).toMatch(/mailer\s+Held open.*news\s+Ready/s);
    await panel("Dependencies").getByRole("button", { name: "mailer: Held open" }).waitFor();
  });
});
