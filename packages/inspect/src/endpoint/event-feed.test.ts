import { createContainer } from "@switchgear/core";
import { resilient } from "@switchgear/resilience";
import { describe, expect, it } from "vitest";
import { eventsIn } from "../../test/events.js";
import { endpointOf, refuse, usersService } from "../../test/services.js";

async function readUntil(response: Response, wanted: string) {
  let text = "";
  for await (const chunk of response.body!.pipeThrough(new TextDecoderStream())) {
    text += chunk;
    if (chunk.includes(wanted)) break;
  }
  return text;
}

describe("/events", () => {
  it("keeps one of a run of like notices, so that they push nothing out", async () => {
    const container = createContainer();
    const get = endpointOf(container);
    container.registerEager("broker", ({ notice }) => {
      for (let count = 0; count < 300; count++) notice(count ? "retry" : "dead_letter", "Oh.");
    });
    await container.close();
    const events = eventsIn(await (await get("/events")).text());
    expect(events.flatMap(({ name }) => name ?? [])).toEqual(["dead_letter", "retry"]);
  });

  it("sends the recent events, then the live ones, and ends as closing begins", async () => {
    const container = usersService(refuse);
    const get = endpointOf(container);
    container.get("cache");
    const response = await get("/events");
    await container.tryResolve("database");
    await container.close();

    const text = await response.text();
    expect(response.headers.get("content-type")).toBe("text/event-stream");
    expect(eventsIn(text).map(({ type, key, state }) => `${type} ${key ?? state}`)).toEqual([
      "build:success cache",
      "build:start database",
      "build:failure database",
      "state closing",
    ]);
    expect(text).not.toContain("hunter2");
  });

  it("leaves out routine builds for a request, and health that has not changed", async () => {
    let healthy = true;
    const container = createContainer()
      .registerSingleton("db", {}, { health: () => healthy })
      .registerSingleton("other", {})
      .registerTransient("id", () => 1)
      .registerTransient("broken", refuse);
    const response = await endpointOf(container)("/events");
    container.get("id");
    await container.tryResolve("broken");
    for (healthy of [true, true, false, false]) await container.health();
    await container.close();

    expect(eventsIn(await response.text())).toMatchObject([
      { type: "build:failure", key: "broken" },
      { type: "health", report: { status: "up", components: [] } },
      { type: "health", report: { status: "down", components: [{ key: "db" }] } },
      { type: "state" },
    ]);
  });

  it("remembers how an outage began, however many callers the circuit has refused", async () => {
    const policy = resilient({ retry: false, breaker: { failureThreshold: 1 } });
    const container = usersService(refuse, policy);
    const get = endpointOf(container);
    for (let use = 0; use < 300; use++) await container.tryResolve("database");
    const response = await get("/events");
    await container.close();

    const told = eventsIn(await response.text()).filter(({ key }) => key === "database");
    expect(told.map(({ type }) => type)).toEqual(["circuit", "build:failure"]);
  });

  it("buffers a bounded amount for a slow client, and tells it how much it missed", async () => {
    const container = createContainer({ captureSites: false });
    const get = endpointOf(container);
    const slow = await get("/events");
    for (let index = 0; index < 10_000; index++) container.registerSingleton(`key-${index}`, 1);

    const text = await readUntil(slow, '"dropped"');
    const events = eventsIn(text);
    expect(text.length).toBeLessThan(257 * 1024);
    expect(events.at(-1)).toEqual({
      type: "dropped",
      count: 10_000 - (events.length - 1),
      at: expect.any(Number),
    });
    expect(eventsIn(await readUntil(await get("/events"), "key-9999"))).toHaveLength(200);
  });

  it("takes 32 clients, and another for each that leaves", async () => {
    await using container = createContainer();
    const get = endpointOf(container);
    const status = async () => (await get("/events")).status;
    const leaving = new AbortController();
    const request = { signal: leaving.signal };
    await get("/events", { method: "HEAD" });
    const clients = await Promise.all(
      Array.from({ length: 32 }, (_, index) => get("/events", index === 0 ? request : {})),
    );
    expect(clients.every((client) => client.ok)).toBe(true);
    expect(await status()).toBe(503);

    leaving.abort();
    await clients[1]!.body!.cancel();
    expect([await status(), await status(), await status()]).toEqual([200, 200, 503]);
  });
});
