/** What people who know the container of the Go library df/da look for. */
import { all, createContainer, defineModule, key, ref, tag } from "@switchgear/core";
import { expect, it } from "vitest";

class Store {
  reachable = true;
  constructor(readonly name: string) {}
}

const AnyStore = key<Store>("store");
const [Main, Archive] = [AnyStore.named("main"), AnyStore.named("archive")];
const BackedUp = tag<Store>("backed-up");
const names = (stores: Store[]) => stores.map(({ name }) => name);

const stores = () =>
  createContainer()
    .registerSingleton(Main, new Store("main"), {
      tags: [BackedUp],
      health: (store) => store.reachable,
    })
    .registerSingleton(Archive, new Store("archive"), {
      health: (store) => store.reachable,
      critical: false,
    });

it("finds objects by name and by tag", () => {
  const container = stores();
  expect(container.get(Archive).name).toBe("archive");
  expect(names(container.get(all(AnyStore)))).toEqual(["main", "archive"]);
  expect(names(container.get(all(BackedUp)))).toEqual(["main"]);
});

it("finds objects by class or by interface, each once", () => {
  const flusher = { flush() {} };
  const container = stores().registerAlias("primary", Main).registerSingleton("buffer", flusher);
  const flushes = (value: unknown): value is typeof flusher => "flush" in Object(value);
  expect(names(container.instancesOf(Store))).toEqual(["main", "archive"]);
  expect(container.instancesOf(flushes)).toEqual([flusher]);
});

it("adds and removes tags, leaving the objects registered", () => {
  const container = stores().tag(Archive, BackedUp);
  expect(names(container.get(all(BackedUp)))).toEqual(["main", "archive"]);
  container.untag(Main, BackedUp);
  expect(names(container.get(all(BackedUp)))).toEqual(["archive"]);
  expect(container.has(Main)).toBe(true);
});

it("builds, links, starts and stops", async () => {
  const log: string[] = [];
  const part = (name: string) => {
    log.push(`build ${name}`);
    return { start: () => log.push(`start ${name}`), stop: () => log.push(`stop ${name}`) };
  };
  const parts = defineModule("parts", (registry) =>
    registry
      .registerEager("api", { deps: ["queue"], create: () => part("api"), lifecycle: true })
      .registerEager("queue", { create: () => part("queue"), lifecycle: true }),
  );
  const container = createContainer({ modules: [parts] });
  await container.resolve("api");
  expect(log.splice(0)).toEqual(["build queue", "build api"]);
  await container.start();
  expect(log.splice(0)).toEqual(["start queue", "start api"]);
  await container.close();
  expect(log).toEqual(["stop api", "stop queue"]);
});

it("links an object to one that is built on it, once both exist", async () => {
  const linked: unknown[] = [];
  await using container = createContainer()
    .registerLazy("queue", {
      deps: [ref("api")],
      create: (api) => ({ api }),
      start: ({ api }) => linked.push(api.get()),
    })
    .registerEager("api", { deps: ["queue"], create: (queue) => ({ queue }) });
  await container.start();
  expect(linked).toEqual([container.get("api")]);
});

it("reports health: degraded for a dispensable object, down for a critical one", async () => {
  const container = stores();
  expect((await container.health()).status).toBe("up");
  container.get(Archive).reachable = false;
  expect(await container.health()).toMatchObject({
    status: "degraded",
    components: [
      { key: "store#main", status: "up" },
      { key: "store#archive", status: "down" },
    ],
  });
  container.get(Main).reachable = false;
  expect((await container.health()).status).toBe("down");
});
