/** What people who know the Go library imbue look for. */
import { once } from "node:events";
import { all, createContainer, defineModule, key, optional } from "@switchgear/core";
import { expect, it, vi } from "vitest";

const Host = key<string>("host");
const Port = key<number>("port");

it("tells dependencies of one type apart by name", () => {
  const container = createContainer()
    .registerSingleton(Host.named("primary"), "north")
    .registerSingleton(Host.named("standby"), "south")
    .registerLazy("failover", {
      deps: [Host.named("primary"), Host.named("standby")],
      create: (primary, standby) => `${primary}, then ${standby}`,
    });
  expect(container.get("failover")).toBe("north, then south");
  expect(container.get(all(Host))).toEqual(["north", "south"]);
});

it("groups keys of different types under one qualifier", () => {
  const container = createContainer()
    .registerSingleton(Host.named("billing"), "north")
    .registerSingleton(Port.named("billing"), 7001)
    .registerSingleton(Host.named("search"), "south")
    .registerSingleton(Port.named("search"), 7002);
  for (const group of ["billing", "search"]) {
    container.registerLazy(key<string>("address").named(group), {
      deps: [Host.named(group), Port.named(group)],
      create: (host, port) => `${host}:${port}`,
    });
  }
  expect(container.get(all("address"))).toEqual(["north:7001", "south:7002"]);
});

it("goes without an optional dependency that is missing or fails", async () => {
  const container = createContainer()
    .registerSingleton("present", 1)
    .registerLazy("failing", () => Promise.reject(new Error("refused")))
    .registerLazy("report", {
      deps: [optional("present"), optional("missing"), optional("failing")],
      create: (present, missing, failing) => [present, missing, failing],
    });
  expect(await container.resolve("report")).toEqual([1, undefined, undefined]);
});

it("lets each feature add its routes to a router by decorating it", () => {
  const Router = key<Map<string, () => string>>("router");
  const status = defineModule("status", (registry) =>
    registry.decorate(Router, { wrap: (router) => router.set("/status", () => "fine") }),
  );
  const about = defineModule("about", (registry) =>
    registry.decorate(Router, {
      deps: [Host],
      wrap: (router, host) => router.set("/about", () => `served by ${host}`),
    }),
  );
  const router = createContainer({ modules: [status, about] })
    .registerSingleton(Host, "north")
    .registerLazy(Router, () => new Map())
    .get(Router);
  expect([...router.keys()]).toEqual(["/status", "/about"]);
  expect(router.get("/about")?.()).toBe("served by north");
});

it("loads one module into two containers that share no instance", async () => {
  const Cache = key<{ close(): void }>("cache");
  const caching = defineModule("caching", (registry) =>
    registry.registerLazy(Cache, () => ({ close: vi.fn() })),
  );
  const first = createContainer({ modules: [caching] });
  const second = createContainer({ modules: [caching] });
  const [one, other] = [first.get(Cache), second.get(Cache)];
  await first.close();
  expect(one.close).toHaveBeenCalledOnce();
  expect(other.close).not.toHaveBeenCalled();
});

it("runs deferred cleanups last first: on close, or at once if the constructor fails", async () => {
  const cleaned: string[] = [];
  const container = createContainer()
    .registerEager("journal", ({ defer }) => {
      defer(() => cleaned.push("lock"));
      defer(() => cleaned.push("file"));
      return {};
    })
    .registerLazy("index", ({ defer }) => {
      defer(() => cleaned.push("half an index"));
      throw new Error("corrupt");
    });
  await expect(container.resolve("index")).rejects.toThrow("corrupt");
  expect(cleaned).toEqual(["half an index"]);
  await container.close();
  expect(cleaned).toEqual(["half an index", "file", "lock"]);
});

it("invokes a function with its arguments supplied", async () => {
  const container = createContainer()
    .registerSingleton(Host, "north")
    .registerLazy(Port, async () => 7001);
  expect(await container.invoke([Host, Port], (host, port) => `${host}:${port}`)).toBe(
    "north:7001",
  );
});

it("draws the dependencies as a tree", () => {
  const container = createContainer()
    .registerSingleton(Host, "north")
    .registerLazy(Port, () => 7001)
    .registerLazy("client", { deps: [Host, Port], create: () => ({}) });
  expect(container.tree().split("\n")).toEqual([
    "client [lazy, idle]",
    "├─ host [singleton, ready]",
    "└─ port [lazy, idle]",
  ]);
});

it("runs a group of tasks, and ends them all on the first error", async () => {
  const failure = new Error("the queue is gone");
  const ended: string[] = [];
  const container = createContainer()
    .registerSingleton(Host, "north")
    .registerEager("listener", {
      deps: [Host],
      create: (host) => ({ host }),
      run: ({ host }, { signal }) => once(signal, "abort").then(() => ended.push(host)),
    })
    .registerEager("consumer", { create: () => ({}), run: () => Promise.reject(failure) });
  await expect(container.run()).rejects.toBe(failure);
  expect(ended).toEqual(["north"]);
  expect(container.state).toBe("closed");
});
