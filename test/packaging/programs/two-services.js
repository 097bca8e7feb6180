import assert from "node:assert/strict";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { createContainer } from "switchgear";
import { httpServerModule, httpServiceModule } from "switchgear/http";

const answers = [
  (response) => response.destroy(),
  (response) => response.writeHead(500).end(),
  (response, { headers }) => response.end(`${headers.host} ${headers["x-team"]}`),
  async (response, request) => response.writeHead(201, { etag: "1" }).end(await text(request)),
  (response) => response.destroy(),
  () => {},
];
const server = createServer((request, response) => answers.shift()(response, request));
const container = createContainer()
  .registerSingleton("address", { host: "127.0.0.1", port: 0 })
  .load(httpServerModule({ settings: "address", create: () => server }))
  .registerSingleton("billing_settings", {
    url: "http://billing.test",
    discovery: () => [`http://127.0.0.1:${server.address().port}`],
    headers: { "x-team": "shop" },
  })
  .load(httpServiceModule({ key: "billing", settings: "billing_settings" }));
await container.start();

const billing = await container.resolve("billing");
assert.equal(await (await billing.fetch("/")).text(), "billing.test shop");
const form = new FormData();
form.append("amount", "12");
const echo = await billing.fetch("/charges", { method: "POST", body: form });
assert.ok(echo instanceof Response);
assert.deepEqual(
  [echo.status, echo.headers.get("etag"), echo.url],
  [201, "1", "http://billing.test/charges"],
);
assert.match(await echo.text(), /name="amount"\s+12/);
await assert.rejects(billing.fetch("/", { method: "POST", body: "once" }), TypeError);
await assert.rejects(billing.fetch("/", { timeoutMs: 500 }), { code: "TIMEOUT" });
// It closes in time only if the request that timed out has lost its connection.
await container.close({ timeoutMs: 3_000 });
console.log("done");
