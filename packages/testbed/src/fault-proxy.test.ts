import { once } from "node:events";
import { connect, createServer } from "node:net";
import { expect, it, onTestFinished, vi } from "vitest";
import { findServer, startProxy } from "./index.js";

async function setUp() {
  const received = [];
  const echo = createServer((socket) => {
    socket.on("error", () => {}).on("data", (bytes) => received.push(String(bytes)));
    socket.pipe(socket);
  });
  await once(echo.listen(0, "127.0.0.1"), "listening");
  const proxy = await startProxy(`redis://user:secret@127.0.0.1:${echo.address().port}/2`);
  onTestFinished(() => proxy.close().then(() => void echo.close()));
  return { proxy, received, dial: () => connect(proxy.port, "127.0.0.1").on("error", () => {}) };
}

async function echoOf(socket, text) {
  socket.write(text);
  return String(await once(socket, "data"));
}

it("passes traffic, keeps the rest of the URL, and counts", async () => {
  const { proxy, dial } = await setUp();
  expect(proxy.url).toBe(`redis://user:secret@127.0.0.1:${proxy.port}/2`);
  const socket = dial();
  expect(await echoOf(socket, "hello")).toBe("hello");
  expect([proxy.attempts, proxy.openSockets]).toEqual([1, 1]);
  socket.end();
  await once(socket, "close");
  expect(proxy.openSockets).toBe(0);
});

it("resets open and new connections until it is restored", async () => {
  const { proxy, dial } = await setUp();
  const socket = dial();
  await echoOf(socket, "before");
  proxy.refuse();
  for (const cut of [() => socket, dial]) {
    await expect(once(cut(), "data")).rejects.toMatchObject({ code: "ECONNRESET" });
  }
  proxy.restore();
  expect(await echoOf(dial(), "after")).toBe("after");
  expect(proxy.attempts).toBe(3);
});

it("keeps a black-holed connection silent, even once restored", async () => {
  const { proxy, dial, received } = await setUp();
  const socket = dial();
  await echoOf(socket, "before");
  proxy.blackHole();
  proxy.restore();
  socket.end("dropped");
  await vi.waitFor(() => expect(proxy.openSockets).toBe(0), 10_000);
  await echoOf(dial(), "after");
  expect(received).toEqual(["before", "after"]);
  expect(socket.destroyed).toBe(false);
});

it("sends new connections to another server once redirected, and leaves open ones", async () => {
  const { proxy, dial, received } = await setUp();
  const other = await setUp();
  const socket = dial();
  await echoOf(socket, "before");
  proxy.redirect(other.proxy.url);
  await echoOf(dial(), "new");
  await echoOf(socket, "old");
  expect([received, other.received]).toEqual([["before", "old"], ["new"]]);
});

it("reports a missing server, and fails for one in CI", async () => {
  const { proxy } = await setUp();
  const stderr = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  onTestFinished(() => void (vi.unstubAllEnvs(), stderr.mockRestore()));
  vi.stubEnv("TEST_REDIS_URL", proxy.url).stubEnv("CI", "");
  expect(await findServer("redis")).toMatchObject({ missing: false, url: proxy.url });
  await proxy.close();
  expect((await findServer("redis")).missing).toBe(true);
  expect(stderr).toHaveBeenCalledWith(expect.stringContaining("TEST_REDIS_URL"));
  vi.stubEnv("CI", "true");
  await expect(findServer("redis")).rejects.toThrow(/CI needs redis/);
});
