import { createContainer, ref, type Container } from "@switchgear/core";
import type { Locator } from "playwright-core";
import { describe, expect, it } from "vitest";
import { textOf, useDashboard } from "../../test/dashboard.js";
import { refuse } from "../../test/services.js";

const nameOf = (index: number) => `component_number_${index}`;

/** Twenty-four keys, each using those that `uses` gives, and the first with a ref to the last. */
function serviceOf(uses: (index: number) => number[]): Container {
  const container = createContainer();
  container.registerLazy(nameOf(0), { deps: [ref(nameOf(23))], create: () => ({}) });
  for (let index = 1; index < 24; index++) {
    container.registerLazy(nameOf(index), { deps: uses(index).map(nameOf), create: () => ({}) });
  }
  return container;
}

/** How many nodes there are, are cut off or overlap, and whether their names are 11 px or more. */
const measure = (graph: Locator) =>
  graph.locator(".canvas").evaluate((canvas) => {
    const room = canvas.closest("section").getBoundingClientRect();
    const boxes = [...canvas.querySelectorAll(".outline")].map((it) => it.getBoundingClientRect());
    const meet = (a, b) =>
      a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    const inside = ({ left, right, top, bottom }) =>
      left >= room.left && right <= room.right && top >= room.top && bottom <= room.bottom;
    const name = canvas.querySelector(".name");
    return {
      nodes: boxes.length,
      cutOff: boxes.filter((box) => !inside(box)).length,
      overlapping: boxes.filter((a) => boxes.some((b) => meet(a, b))).length,
      readable: parseFloat(getComputedStyle(name).fontSize) * name.getScreenCTM().a >= 11,
    };
  });

describe("the graph in Chromium", { timeout: 60_000 }, () => {
  const open = useDashboard();

  it.each([
    ["deep", (index) => [index - 1]],
    ["wide", () => [0]],
    ["deep and wide", (index) => [Math.min(index - 1, 9)]],
    ["deep, beside keys that stand alone", (index) => (index < 10 ? [index - 1] : [])],
    ["tangled", (index) => [...new Set([index >> 1, ((index * 7) % (index + 3)) % index])]],
  ])("is whole and readable at 1440 px when it is %s, also after Fit", async (_, uses) => {
    const { page, panel } = await open(serviceOf(uses));
    const graph = panel("Dependencies");
    const whole = { nodes: 24, cutOff: 0, overlapping: 0, readable: true };
    await graph.waitFor();
    await expect.poll(() => measure(graph)).toEqual(whole);

    for (let times = 0; times < 3; times++) await graph.getByLabel("Zoom in").click();
    await expect.poll(async () => (await measure(graph)).cutOff).toBeGreaterThan(0);
    await graph.getByLabel("Fit the graph").click();
    await expect.poll(() => measure(graph)).toEqual(whole);

    await page.setViewportSize({ width: 375, height: 800 });
    await expect.poll(() => measure(graph)).toMatchObject({ cutOff: 0, overlapping: 0 });
  });

  function configured(): Container {
    const meta = { settings: true };
    return createContainer()
      .registerLazy("knobs", { create: () => ({}), meta })
      .registerLazy("dials", { create: refuse, meta })
      .registerLazy("database", { deps: ["knobs"], create: () => ({}) })
      .registerLazy("config.store", () => ({}));
  }

  it("puts settings behind the components, and still reaches them", async () => {
    const container = configured();
    await container.resolve("database");
    const { panel } = await open(container);
    const drawn = () => expect.poll(() => panel("Dependencies").locator(".name").allTextContents());
    await textOf(panel("Components")).toMatch(/database.*config\.store.*knobs.*dials/s);
    await drawn().toEqual(["database", "config.store"]);

    await panel("Components").getByRole("button", { name: "knobs" }).click();
    await drawn().toEqual(["knobs", "database", "config.store"]);
    await panel("Dependencies").getByRole("button", { name: "Settings" }).click();
    await drawn().toEqual(["knobs", "dials", "database", "config.store"]);
  });

  it("keeps settings that are down in front", async () => {
    const container = configured();
    await container.tryResolve("dials");
    const { panel } = await open(container);
    await panel("Components").getByRole("button", { name: "database" }).click();
    await textOf(panel("Details")).toContain("knobs");
    await textOf(panel("Components")).toMatch(/dials\s+Down.*database.*knobs/s);
    await panel("Dependencies").getByRole("button", { name: "dials: Down" }).waitFor();
  });
});
