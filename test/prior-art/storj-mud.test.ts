/** What people who know the Go library storj mud look for. */
import { once } from "node:events";
import { all, createContainer, key, optional, tag } from "@switchgear/core";
import type { RegistrationInfo } from "@switchgear/core";
import { expect, it, vi } from "vitest";

const Chore = tag("chore");
const Store = key<{ kind: string }>("store");
const names = (registrations: RegistrationInfo[]) => registrations.map(({ key }) => key);

/** Registered dependents first, so that no order below is merely that of registration. */
function services(log: string[] = []) {
  const service = (name: string, ...deps: string[]) => ({
    deps,
    create: () => name,
    start: () => log.push(`start ${name}`),
    stop: () => log.push(`stop ${name}`),
  });
  return createContainer()
    .registerLazy("api", service("api", "database"))
    .registerLazy("audit", { ...service("audit", "database"), tags: [Chore] })
    .registerLazy("database", service("database", "settings"))
    .registerLazy("settings", service("settings"));
}

it("selects a component with its dependencies, in order", () => {
  const chosen = names(services().select("api", { withDependencies: true }));
  expect(chosen).toEqual(["settings", "database", "api"]);
});

it("starts only a selection and its dependencies, and stops them in reverse", async () => {
  const log: string[] = [];
  const container = services(log);
  await container.start({ only: "api" });
  expect(log.splice(0)).toEqual(["start settings", "start database", "start api"]);
  await container.close();
  expect(log).toEqual(["stop api", "stop database", "stop settings"]);
});

it("selects by tag, by predicate, or by several selectors", () => {
  const container = services();
  const isLeaf = ({ dependencies }: RegistrationInfo) => dependencies.length === 0;
  expect(names(container.select(Chore))).toEqual(["audit"]);
  expect(names(container.select(isLeaf))).toEqual(["settings"]);
  expect(names(container.select([Chore, isLeaf]))).toEqual(["settings", "audit"]);
});

it("offers a part of a component as a view, which its owner alone disposes", async () => {
  const users = { close: vi.fn() };
  const Database = key<{ users: typeof users }>("database");
  const container = createContainer()
    .registerLazy(Database, () => ({ users }))
    .registerLazy("users", { deps: [Database], create: ({ users }) => users, dispose: false });
  expect(container.get("users")).toBe(users);
  await container.close();
  expect(users.close).not.toHaveBeenCalled();
});

it("makes an instance for each consumer, knowing which it is", () => {
  const Log = key<(text: string) => string>("log");
  const container = createContainer()
    .registerTransient(
      Log,
      ({ consumer }) =>
        (text: string) =>
          `[${consumer}] ${text}`,
    )
    .registerLazy("api", { deps: [Log], create: (log) => log("ready") })
    .registerLazy("audit", { deps: [Log], create: (log) => log("ready") });
  expect([container.get("api"), container.get("audit")]).toEqual(["[api] ready", "[audit] ready"]);
});

it("collects several implementations: all of them, or those that something else built", () => {
  const Stores = tag<{ kind: string }>("stores");
  const container = createContainer()
    .registerLazy("disk", { create: () => ({ kind: "disk" }), tags: [Stores] })
    .registerLazy("cloud", { create: () => ({ kind: "cloud" }), tags: [Stores] });
  container.get("cloud");
  expect(container.get(all(Stores, { built: true }))).toEqual([{ kind: "cloud" }]);
  expect(container.get(all(Stores))).toEqual([{ kind: "disk" }, { kind: "cloud" }]);
});

it("replaces or disables the implementation behind an interface", () => {
  const container = createContainer()
    .registerLazy(Store.named("disk"), () => ({ kind: "disk" }))
    .registerLazy(Store.named("cloud"), () => ({ kind: "cloud" }))
    .registerAlias(Store, Store.named("disk"))
    .registerLazy("backup", { deps: [optional(Store)], create: (store) => store?.kind ?? "off" });
  expect(container.get("backup")).toBe("disk");
  container.registerAlias(Store, Store.named("cloud"), { replace: true });
  expect(container.get("backup")).toBe("cloud");
  container.unregister(Store);
  expect(container.get("backup")).toBe("off");
});

it("orders one component after another without passing it in", async () => {
  const log: string[] = [];
  const container = createContainer()
    .registerLazy("migrations", async () => {
      await Promise.resolve();
      log.push("migrated");
    })
    .registerLazy("api", { after: ["migrations"], create: ({ key }) => log.push(`built ${key}`) });
  await container.resolve("api");
  expect(log).toEqual(["migrated", "built api"]);
});

it("runs the selected components by their own methods until it is told to end", async () => {
  const log: string[] = [];
  const shutdown = new AbortController();
  const chore = (name: string) => ({
    async run({ signal }: { signal: AbortSignal }) {
      log.push(`run ${name}`);
      await once(signal, "abort");
    },
    close: () => log.push(`close ${name}`),
  });
  const running = createContainer()
    .registerLazy("audit", { create: () => chore("audit"), lifecycle: true, tags: [Chore] })
    .registerLazy("api", { create: () => chore("api"), lifecycle: true })
    .run({ only: Chore, signal: shutdown.signal });
  await vi.waitFor(() => expect(log).toEqual(["run audit"]));
  shutdown.abort();
  await running;
  expect(log).toEqual(["run audit", "close audit"]);
});

it("closes under a timeout, naming what hung and closing the rest", async () => {
  const close = vi.fn();
  const container = createContainer()
    .registerSingleton("database", { close })
    .registerEager("audit", {
      deps: ["database"],
      create: () => ({ close: () => new Promise(() => {}) }),
    });
  await expect(container.close({ timeoutMs: 10 })).rejects.toMatchObject({
    code: "CLOSE_FAILED",
    errors: [{ code: "TIMEOUT", key: "audit" }],
  });
  expect(close).toHaveBeenCalledOnce();
});
