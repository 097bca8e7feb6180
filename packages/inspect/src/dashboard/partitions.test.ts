import { describe, expect, it } from "vitest";
import { awkwardNames } from "../../test/awkward-names.js";
import { textOf, useDashboard } from "../../test/dashboard.js";
import { breakPartitions, partlyFailingShop, payIn, shards } from "../../test/shards.js";
import { shop } from "../../test/shop.js";

describe("open partitions in Chromium", { timeout: 60_000 }, () => {
  const open = useDashboard();

  it("shows their key as partly failing in every panel, until the page closes them", async () => {
    const container = shop();
    const before = () => breakPartitions(container, ["reports", null]);
    const { page, panel } = await open(container, { before, actions: true });
    await textOf(page.getByRole("banner")).toContain("Degraded");
    await textOf(panel("Incidents")).toMatch(
      /^payments is partly failing\s+cannot reach.*2 open partitions; other calls are served\s+\(calls with no partition\)\s+"reports"\s+Next trial\s+in \d min\s+The service is degraded/s,
    );
    await textOf(panel("Components")).toMatch(/payments\s+Partly failing.*checkout\s+Idle/s);
    const node = { name: "payments: Partly failing, 2 open partitions" };
    expect(await panel("Dependencies").getByRole("button", node).textContent()).toMatch(
      /2 open partitions$/,
    );
    expect(await page.locator(".edge.broken").count()).toBe(0);
    await textOf(panel("Details").getByRole("listitem").last()).toMatch(
      /^"reports"\s+Open\s+cannot reach postgres.*Next trial in \d min$/s,
    );
    await textOf(panel("Events")).toMatch(/payments partition "reports" is open\s+cannot reach/);
    expect(await page.content()).not.toMatch(/hunter2|abc123/);

    await panel("Details").getByRole("button", { name: "Close circuit" }).click();
    await textOf(panel("Incidents")).toBe("Nothing is down.");
    await textOf(panel("Events")).toContain('payments partition "reports" is closed');
    expect(await payIn(container, "reports", () => "served")).toBe("served");
  });

  it("says that a half-open partition waits for calls", async () => {
    const container = shop({ breaker: { resetTimeoutMs: 1 } });
    await breakPartitions(container, ["reports"]);
    const { panel } = await open(container);
    await textOf(panel("Incidents")).toMatch(/Next trial\s+on the next calls/);
    await textOf(panel("Details")).toMatch(/"reports"\s+Half-open.*Next trial on the next calls/s);
  });

  it("lists hundreds, with long and awkward names as text, within a phone's width", async () => {
    const names = [...awkwardNames, "x".repeat(5000), ...shards(200)];
    const { page, panel } = await open(await partlyFailingShop(...names));
    await page.setViewportSize({ width: 375, height: 800 });
    const list = panel("Details").getByRole("list", { name: "Open partitions" });
    await textOf(list).toContain(JSON.stringify(awkwardNames[1]));
    await textOf(panel("Incidents")).toContain(`and ${names.length - 4} more`);
    expect(await list.getByRole("listitem").count()).toBe(names.length);
    expect(await page.locator("img").count()).toBe(0);
    expect((await list.boundingBox())?.height).toBeLessThan(300);
    for (const box of [list, page.locator("html")]) {
      expect(await box.evaluate((one) => one.scrollWidth - one.clientWidth)).toBe(0);
    }
  });

  it("puts a key that is down before one that is partly failing", async () => {
    const container = await partlyFailingShop("reports");
    container.registerSingleton("disk", {}, { health: () => false });
    const { panel } = await open(container);
    await textOf(panel("Incidents")).toMatch(/^disk fails its health.*payments is partly failing/s);
  });
});
