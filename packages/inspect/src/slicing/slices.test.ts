import { setImmediate as nextTurn } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { layout } from "@dagrejs/dagre";
import { createContainer, type Container } from "@switchgear/core";
import { resilient } from "@switchgear/resilience";
import { Counter, Histogram, Registry } from "prom-client";
import { afterEach, describe, expect, it, vi } from "vitest";
import { stringify } from "yaml";
import { awkwardNames } from "../../test/awkward-names.js";
import { endpointOf, usersService } from "../../test/services.js";
import { formatDot, formatMermaid, formatSvg, formatTable, formatYaml } from "../index.js";

vi.mock("@dagrejs/dagre", { spy: true });
vi.mock("node:worker_threads", async (original) => {
  const { Worker } = await original<typeof import("node:worker_threads")>();
  return {
    Worker: vi.fn(function (...args: ConstructorParameters<typeof Worker>) {
      return new Worker(...args);
    }),
  };
});
afterEach(() => void vi.restoreAllMocks());

const SIZE = 600;
const wholeYaml = (data: unknown) =>
  stringify(data, { aliasDuplicateObjects: false, compat: "yaml-1.1", lineWidth: 0 });

/** Keys with a policy, a guard, meta and a check, which all need `settings`. */
function service(onVisit = () => {}): Container {
  const container = createContainer({ policy: resilient({ calls: true }) });
  container.registerSingleton("settings", {});
  for (let index = 0; index < SIZE; index++) {
    container.registerEager(`${awkwardNames[index % awkwardNames.length]} ${index}`, {
      deps: ["settings"],
      create: () => ({}),
      health: () => (onVisit(), true),
      describe: () => (onVisit(), { index }),
      meta: { note: "kept\n\n", none: [] },
    });
  }
  return container;
}

/** Makes each look at the clock take a millisecond, so that slices end whatever the machine. */
function slowClock() {
  let now = 0;
  return vi.spyOn(performance, "now").mockImplementation(() => now++);
}

/** The most that `count()` grows within one turn of the event loop while `work` runs. */
async function mostInOneTurn(count: () => number, work: () => Promise<unknown>) {
  let [last, most, done] = [count(), 0, false];
  const working = work().finally(() => (done = true));
  while (!done) {
    await nextTurn();
    most = Math.max(most, count() - last);
    last = count();
  }
  await working;
  return most;
}

describe("other work gets turns", () => {
  it.each([
    "/registrations",
    "/registrations?format=yaml",
    "/registrations?format=table",
    "/registrations/settings",
    "/registrations/settings/calls",
    "/registrations/misspelt",
    "/graph",
    "/graph?format=dot",
    "/graph?format=mermaid",
    "/graph?format=json",
    "/graph?format=svg",
    "/graph?format=dot&key=settings",
    "/health",
    "/startup",
    "/metrics",
  ])("while %s visits the keys", async (route) => {
    let visits = 0;
    await using container = service(() => visits++);
    const get = endpointOf(container);
    visits = 0;
    slowClock();
    const most = await mostInOneTurn(
      () => visits,
      () => get(route),
    );
    expect(visits).toBeGreaterThanOrEqual(SIZE);
    expect(most).toBeLessThanOrEqual(SIZE / 2);
  });

  it("between the slices of answers that are made at once", async () => {
    let visits = 0;
    await using container = service(() => visits++);
    const get = endpointOf(container);
    slowClock();
    const all = () => Promise.all([1, 2, 3, 4].map(() => get("/registrations/settings")));
    expect(await mostInOneTurn(() => visits, all)).toBeLessThanOrEqual(10);
  });

  it("while YAML is written, even within one long list", async () => {
    let written = 0;
    const item = { toJSON: () => written++ };
    const data = { registrations: [{ dependents: Array.from({ length: SIZE }, () => item) }] };
    slowClock();
    const most = await mostInOneTurn(
      () => written,
      () => formatYaml(data),
    );
    expect([written, most]).toEqual([SIZE, 10]);
  });

  it("while the samples of a metric are written", async () => {
    let written = 0;
    const registry = new Registry();
    const counter = new Counter({
      name: "a",
      help: "A.",
      labelNames: ["n"],
      registers: [registry],
    });
    for (let n = 0; n < 6_000; n++) counter.inc({ n });
    registry.setDefaultLabels({ zone: { toString: () => String(written++) } });
    const get = endpointOf(createContainer(), { registry });
    const most = await mostInOneTurn(
      () => written,
      () => get("/metrics"),
    );
    expect(written).toBeGreaterThanOrEqual(6_000);
    expect(most).toBeLessThanOrEqual(2_000);
  });

  it("while an SVG is laid out, in another thread", async () => {
    vi.mocked(layout).mockClear();
    expect(await formatSvg(usersService().registrations())).not.toMatch(/NaN|undefined/);
    expect(layout).not.toHaveBeenCalled();
  });
});

it("draws the same SVG where no thread can start", async () => {
  const registrations = usersService().registrations();
  const inThread = await formatSvg(registrations);
  vi.mocked(layout).mockClear();
  vi.mocked(Worker).mockImplementationOnce(function () {
    throw new Error("Threads are forbidden.");
  });
  expect(await formatSvg(registrations)).toBe(inThread);
  expect(layout).toHaveBeenCalledOnce();
});

describe("an answer in chunks equals the whole", () => {
  it("for registrations and graphs", async () => {
    await using container = service();
    await container.start();
    const get = endpointOf(container);
    const read = async (route: string) => {
      const response = await get(route);
      const text = await response.text();
      expect(response.headers.get("content-length")).toBe(String(Buffer.byteLength(text)));
      return text;
    };
    const registrations = container.registrations();
    const json = await read("/registrations");
    const report = { summary: JSON.parse(json).summary, registrations };

    expect(json).toBe(JSON.stringify(report));
    expect(await read("/registrations?format=yaml")).toBe(wholeYaml(report));
    expect(await read("/registrations/settings?format=yaml")).toBe(wholeYaml(registrations[0]));
    expect(await read("/registrations?format=table")).toBe(formatTable(registrations));
    expect(await read("/graph")).toBe(`${container.tree()}\n`);
    expect(await read("/graph?format=dot")).toBe(formatDot(registrations));
    expect(await read("/graph?format=mermaid")).toBe(formatMermaid(registrations));
  });

  const long = Array.from({ length: 250 }, (_, index) => [" a\n\n", "no", null, {}][index % 4]);
  it.each([
    ["lists in lists", [[long, long], [], long]],
    ["fields that are absent or numbers", { a: undefined, 2: long, 1: "x", z: long, y: undefined }],
    [
      "awkward and long names",
      Object.fromEntries([...awkwardNames, "n".repeat(2000)].map((name) => [name, long])),
    ],
    ["values that write themselves", { when: new Date(0), own: { long, toJSON: () => 1 }, long }],
  ])("for YAML of %s", async (_, data) => {
    expect(await formatYaml(data)).toBe(wholeYaml(data));
  });

  it.each([Registry.PROMETHEUS_CONTENT_TYPE, Registry.OPENMETRICS_CONTENT_TYPE])(
    "for metrics as %s, also when scrapes overlap",
    async (type) => {
      const registry = new Registry();
      registry.setContentType(type as never);
      registry.setDefaultLabels({ zone: "a" });
      new Counter({ name: "orders_total", help: "Two\nlines.", registers: [registry] }).inc();
      new Histogram({ name: "wait", help: "Wait.", registers: [registry] }).observe(1);
      await using container = service();
      const get = endpointOf(container, { registry });
      const texts = await Promise.all([1, 2].map(async () => (await get("/metrics")).text()));
      const whole = await registry.metrics();
      expect(texts).toEqual([whole, whole]);
    },
  );

  it("for a registry whose metrics() the application has replaced", async () => {
    const registry = Object.assign(new Registry(), { metrics: () => Promise.resolve("own 1\n") });
    const response = await endpointOf(usersService(), { registry })("/metrics");
    expect(await response.text()).toBe("own 1\n");
  });

  it("for a container from a core that has no steps", async () => {
    const container = usersService();
    const expected = await (await endpointOf(container)("/graph")).text();
    Object.defineProperty(container, "stepwise", { value: undefined });
    expect(await (await endpointOf(container)("/graph")).text()).toBe(expected);
  });
});
