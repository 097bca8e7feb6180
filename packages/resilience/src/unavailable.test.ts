import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { SwitchgearError } from "@switchgear/core";
import { expect, it, onTestFinished, vi } from "vitest";
import { isUnavailable, UnavailableError } from "./index.js";

const coded = (code) => Object.assign(new Error("failed"), { code });

it("holds for an UnavailableError, which keeps its cause and its wait", () => {
  const cause = new Error("no responders");
  const error = new UnavailableError("NATS is unavailable.", { cause, retryAfterMs: 2_000 });
  expect(isUnavailable(cause)).toBe(false);
  expect(isUnavailable(error)).toBe(true);
  expect(error).toMatchObject({ code: "UNAVAILABLE", cause, retryAfterMs: 2_000 });
  expect(String(error)).toBe("UnavailableError: NATS is unavailable.");
});

it("holds for the container's outage codes and for network errors, at any depth", () => {
  const errors = [
    new SwitchgearError("CIRCUIT_OPEN", "open"),
    new SwitchgearError("OVERLOADED", "full"),
    new SwitchgearError("TIMEOUT", "late"),
    new SwitchgearError("CLOSED", "closed"),
    coded("ECONNREFUSED"),
    new Error("outer", { cause: new TypeError("fetch failed", { cause: coded("ENOTFOUND") }) }),
  ];
  expect(errors.filter(isUnavailable)).toEqual(errors);
});

it("does not hold for mistakes, for other values, or for a cause that loops", () => {
  const loop = new Error("loop");
  loop.cause = loop;
  const bug = new SwitchgearError("CONSTRUCTION_FAILED", "bug", { cause: new TypeError("bug") });
  const others = [bug, coded("23505"), coded("CLOSED"), "ECONNRESET", null, undefined, loop];
  expect(others.filter(isUnavailable)).toEqual([]);
});

it.each(["UND_ERR_CONNECT_TIMEOUT", "UND_ERR_HEADERS_TIMEOUT", "UND_ERR_BODY_TIMEOUT"])(
  "holds for undici's %s",
  (code) => expect(isUnavailable(new TypeError("fetch failed", { cause: coded(code) }))).toBe(true),
);

it.each([
  ["KafkaJSConnectionError", true],
  ["KafkaJSConnectionClosedError", true],
  ["KafkaJSRequestTimeoutError", true],
  ["KafkaJSProtocolError", false],
])("judges kafkajs's %s by its name, since it may have no code", (name, unavailable) => {
  const cause = Object.assign(new Error("failed"), { name });
  expect(isUnavailable(new Error("out of retries", { cause }))).toBe(unavailable);
});

it.each([
  ["is frozen", "/frozen", () => AbortSignal.timeout(50), true],
  ["closes the socket", "/closed", () => undefined, true],
  ["closes it in mid-answer", "/cut", () => undefined, true],
  ["is left by the caller", "/frozen", () => AbortSignal.abort(), false],
])("judges what fetch throws when a real peer %s", async (_what, path, signal, unavailable) => {
  vi.useRealTimers();
  const server = createServer((request, response) => {
    if (request.url === "/closed") request.socket.end();
    if (request.url === "/cut") response.write("half", () => request.socket.end());
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`;

  const error = await fetch(url, { signal: signal() })
    .then((response) => response.text())
    .catch((thrown) => thrown);

  expect(error).toBeInstanceOf(Error);
  expect(isUnavailable(error)).toBe(unavailable);
});
