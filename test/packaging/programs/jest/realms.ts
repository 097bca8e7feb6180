// What Node's core makes is no instance of a test's own Error, Map or ArrayBuffer.
import { once } from "node:events";
import { open } from "node:fs/promises";
import { createServer } from "node:http";
import { connect, type AddressInfo, type LookupFunction } from "node:net";
import { text } from "node:stream/consumers";
import { createContainer, describeError, key, redact, rememberSecrets } from "switchgear";
import { loadConfig } from "switchgear/app";
import { httpServiceModule, type HttpService } from "switchgear/http";
import { redisModule } from "switchgear/infra";
import { isUnavailable } from "switchgear/resilience";

/** A port that was ours a moment ago. */
async function closedPort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

test("finds the reason in an error of fetch", async () => {
  const error = await fetch(`http://127.0.0.1:${await closedPort()}`).catch((it: unknown) => it);
  expect(error).not.toBeInstanceOf(Error);
  expect(isUnavailable(error)).toBe(true);
  expect(describeError(error).message).toMatch(/^fetch failed: connect ECONNREFUSED/);
});

test("finds the reason when no address of a host answers", async () => {
  const address = { address: "127.0.0.1", family: 4 };
  const lookup: LookupFunction = (_host, _options, found) =>
    found(null, [address, { address: "::1", family: 6 }]);
  const [error] = await once(connect({ host: "db", port: await closedPort(), lookup }), "error");
  expect(describeError(error).message).toMatch(/^connect ECONNREFUSED/);
});

test("finds the reason in an aborted signal", () => {
  const cause = AbortSignal.abort().reason;
  expect(describeError(new Error("gave up", { cause })).message).toBe(`gave up: ${cause.message}`);
});

test("words a driver's refused connection as it does outside Jest", async () => {
  const url = `redis://127.0.0.1:${await closedPort()}`;
  const container = createContainer()
    .load(redisModule({ policy: false }))
    .registerSingleton("config", { redis: { url } });
  await expect(container.resolve("redis")).rejects.toThrow(/unavailable: connect ECONNREFUSED/);
});

test("refuses Node's error in place of options", async () => {
  const error = (await new Response("{").json().catch((it: unknown) => it)) as object;
  const container = createContainer().registerLazy("users", () => ({}));
  await expect(container.invalidate("users", error)).rejects.toThrow("object of options");
});

test("keeps quiet about the text that Node's parser quotes to a schema", async () => {
  const validate = async () => ({ value: await new Response("hunter2").json() });
  const schema = { "~standard": { version: 1, vendor: "test", validate } } as const;
  await expect(loadConfig({ schema })).rejects.toThrow("The schema threw: a SyntaxError");
});

test("finds the secrets in a cloned map", () => {
  rememberSecrets(structuredClone({ headers: new Map([["password", "opensesame"]]) }));
  expect(redact("sent opensesame")).not.toContain("opensesame");
});

test("disposes by Node's own symbols", async () => {
  let fired = false;
  const container = createContainer()
    .registerLazy("timer", () => setImmediate(() => (fired = true)))
    .registerLazy("file", () => open(__filename));
  const file = await container.resolve<{ fd: number }>("file");
  const timer = container.get<NodeJS.Immediate>("timer");
  await container.invalidate("timer");
  expect([timer.hasRef(), fired]).toEqual([false, false]);
  await container[Symbol.asyncDispose]();
  expect(file.fd).toBe(-1);
});

test("sends a buffer as it was when the request was made", async () => {
  const server = createServer((request, response) => {
    void text(request).then((body) => response.writeHead(++requests > 1 ? 200 : 503).end(body));
  }).listen(0, "127.0.0.1");
  let requests = 0;
  await once(server, "listening");
  const Echo = key<HttpService>("echo");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const container = createContainer()
    .registerSingleton("settings", { url })
    .load(httpServiceModule({ key: Echo, settings: "settings" }));
  try {
    const bytes = Int8Array.of(111, 107);
    const answer = (await container.resolve(Echo)).fetch("/", {
      method: "PUT",
      body: bytes.buffer,
    });
    bytes.fill(63);
    expect([await (await answer).text(), requests]).toEqual(["ok", 2]);
  } finally {
    await container.close();
    server.close();
  }
});
