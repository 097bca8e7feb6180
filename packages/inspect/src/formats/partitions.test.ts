import { expect, it } from "vitest";
import { endpointOf } from "../../test/services.js";
import { partlyFailingShop } from "../../test/shards.js";
import { formatDot, formatMermaid, formatSvg, formatTable } from "../index.js";

it("counts open partitions in the table, beside the failure that opened one", async () => {
  await using container = await partlyFailingShop("reports");
  expect(formatTable(container.registrations())).toMatch(
    /^payments +lazy +ready +closed +closed, 1 open partition .* cannot reach postgres:\/\/app:\*\*\*@/m,
  );
});

it.each([formatDot, formatMermaid, formatSvg])(
  "draws a key with open partitions as neither well nor failed, and names none (%o)",
  async (format) => {
    await using container = await partlyFailingShop("reports", null);
    const drawing = await format(container.select("payments"));
    expect(drawing).toContain("lazy, ready, 2 open partitions");
    expect(drawing).toContain("#ffedd5");
    expect(drawing).not.toContain("reports");
  },
);

it("gives a partition's failure as the tooltip of its key", async () => {
  await using container = await partlyFailingShop("reports");
  expect(formatDot(container.select("payments"))).toContain('tooltip="cannot reach postgres');
});

it("counts open partitions in the graph's text and JSON", async () => {
  await using container = await partlyFailingShop("reports");
  const get = endpointOf(container);
  expect(await (await get("/graph?key=payments")).text()).toBe(
    "payments [lazy, ready, 1 open partition]\n",
  );
  expect((await (await get("/graph?key=payments&format=json")).json()).nodes).toMatchObject([
    { calls: { circuit: "closed", error: null, openPartitions: 1 } },
  ]);
});

it("lets no secret in a partition's name reach the endpoint", async () => {
  await using container = await partlyFailingShop("GET /users?token=sesame");
  const text = await (await endpointOf(container)("/registrations")).text();
  expect(text).toContain("GET /users?token=***");
  expect(text).not.toContain("sesame");
});
