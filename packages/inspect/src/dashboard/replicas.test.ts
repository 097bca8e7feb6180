import { once } from "node:events";
import { createServer } from "node:http";
import { createContainer } from "@switchgear/core";
import { httpServiceModule } from "@switchgear/http";
import { describe, expect, it, onTestFinished } from "vitest";
import { awkwardNames } from "../../test/awkward-names.js";
import { textOf, useDashboard } from "../../test/dashboard.js";

async function replicaAnswering(status) {
  const server = createServer((_, response) => response.writeHead(status).end());
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return `127.0.0.1:${server.address().port}`;
}

describe("a key's details in Chromium", { timeout: 60_000 }, () => {
  const open = useDashboard();

  it("lists a service's replicas with their states, and no header's value", async () => {
    const [well, sick] = await Promise.all([200, 500].map(replicaAnswering));
    const markup = awkwardNames[1];
    const answers = [[`http://${well}`, `http://${sick}`]];
    const container = createContainer()
      .registerSingleton("settings", {
        url: "http://billing.test",
        discovery: () => answers.pop() ?? Promise.reject(new Error(markup)),
        headers: { "x-team": "of-the-shop" },
      })
      .load(httpServiceModule({ key: "billing", settings: "settings" }));
    const billing = await container.resolve("billing");
    while (container.select("billing")[0].details.replicas[1].state === "up")
      await billing.fetch("/");

    const { page, panel, server } = await open(container);
    await panel("Components").getByRole("button", { name: "billing" }).click();
    const table = panel("Details").getByRole("table", { name: "Replicas: 1 of 2 up" });
    await textOf(table).toMatch(
      new RegExp(`${well}\\s+Up\\s+0\\s+\\S+ m?s\\s+${sick}\\s+"billing" answered 500.\\s+Ejected`),
    );
    await textOf(table).toContain(`The last lookup failed: ${markup}`);
    expect(await page.locator("img").count()).toBe(0);
    expect(await (await fetch(`${server.url}registrations`)).text()).not.toContain("of-the-shop");
  });

  it("shows any other details as text, less their secrets", async () => {
    const details = { replicas: [null, 3], url: "postgres://app:hunter2@db/shop" };
    const container = createContainer().registerSingleton("db", {}, { describe: () => details });
    const { panel } = await open(container);
    await panel("Components").getByRole("button", { name: "db" }).click();
    await textOf(panel("Details")).toContain(
      '{"replicas":[null,3],"url":"postgres://app:***@db/shop"}',
    );
  });
});
