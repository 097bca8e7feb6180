/** What people who know the Go library axon look for. */
import {
  createContainer,
  defaultContainer,
  defineModule,
  get,
  key,
  ref,
  registerSingleton,
} from "@switchgear/core";
import { resetDefaultContainer } from "@switchgear/core/testing";
import { afterEach, expect, it } from "vitest";

afterEach(resetDefaultContainer);

const Region = key<string>("region");
const Replicas = key<number>("replicas");

class Deployment {
  static inject = { region: Region, replicas: Replicas };
  region?: string;
  replicas?: number;
}

it("has a default container that nobody has to pass around", async () => {
  registerSingleton(Region, "north").registerSingleton(Replicas, 3);
  expect(get(Region)).toBe("north");
  expect(await defaultContainer().inject(new Deployment())).toEqual({
    region: "north",
    replicas: 3,
  });
});

it("takes a string, a typed key or a class as a key", () => {
  const container = createContainer()
    .registerSingleton("region", "north")
    .registerSingleton(Replicas, 3)
    .registerLazy(Deployment);
  expect(container.get(Region)).toBe("north");
  expect(container.get("replicas")).toBe(3);
  expect(container.get(Deployment)).toBeInstanceOf(Deployment);
});

it("keeps the fields that are already set, even to zero", async () => {
  const container = createContainer()
    .registerSingleton(Region, "north")
    .registerSingleton(Replicas, 3);
  const paused = Object.assign(new Deployment(), { replicas: 0 });
  expect(await container.inject(paused)).toEqual({ region: "north", replicas: 0 });
});

it("refuses a field that it cannot fill, unless told to skip errors", async () => {
  const container = createContainer().registerSingleton(Region, "north");
  const deployment = new Deployment();
  await expect(container.inject(deployment)).rejects.toMatchObject({
    code: "NOT_REGISTERED",
    key: "replicas",
  });
  expect(deployment.region).toBeUndefined();

  await container.inject(deployment, undefined, { skipErrors: true });
  expect(deployment).toEqual({ region: "north", replicas: undefined });
});

it("assembles a container from packages of registrations", () => {
  const settings = defineModule("settings", (registry) =>
    registry.registerSingleton(Region, "north").registerSingleton(Replicas, 3),
  );
  const rollout = defineModule("rollout", (registry) =>
    registry.load(settings).registerLazy(Deployment),
  );
  const container = createContainer({ modules: [rollout, settings] });
  expect(container.get(Deployment)).toEqual({ region: "north", replicas: 3 });
});

it("gives a factory arguments: fixed where it is registered, or chosen at each call", () => {
  const bucket = (name: string) => ({
    deps: [Region] as const,
    create: (region: string) => `${region}/${name}`,
  });
  const OpenBucket = key<(name: string) => string>("openBucket");
  const container = createContainer()
    .registerSingleton(Region, "north")
    .registerLazy("photos", bucket("photos"))
    .registerLazy(OpenBucket, {
      deps: [Region],
      create: (region) => (name: string) => bucket(name).create(region),
    });
  expect(container.get("photos")).toBe("north/photos");
  expect(container.get(OpenBucket)("invoices")).toBe("north/invoices");
});

it("rebuilds the dependents of a key that is overwritten, and nothing else", () => {
  const container = createContainer()
    .registerSingleton(Region, "north")
    .registerSingleton(Replicas, 3)
    .registerLazy(Deployment)
    .registerLazy("plan", { deps: [Deployment], create: ({ region }) => `deploy to ${region}` })
    .registerLazy("quota", { deps: [Replicas], create: (replicas) => ({ replicas }) });
  const quota = container.get("quota");
  expect(container.get("plan")).toBe("deploy to north");

  container.registerSingleton(Region, "south", { replace: true });
  expect(container.get("plan")).toBe("deploy to south");
  expect(container.get("quota")).toBe(quota);
});

it("gives a live handle, whose holder sees a new value without being rebuilt", () => {
  const Locate = key<() => string>("locate");
  const container = createContainer()
    .registerSingleton(Region, "north")
    .registerLazy(Locate, { deps: [ref(Region)], create: (region) => () => region.get() });
  const locate = container.get(Locate);
  expect(locate()).toBe("north");

  container.registerSingleton(Region, "south", { replace: true });
  expect(locate()).toBe("south");
  expect(container.get(Locate)).toBe(locate);
});
