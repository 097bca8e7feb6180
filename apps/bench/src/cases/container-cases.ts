import { containers } from "../libraries/libraries.js";
import { peers } from "../libraries/peers.js";
import { switchgearWithPolicy } from "../libraries/switchgear.js";
import { keyOf, list, type Service } from "../service.js";
import type { Case, Yardstick } from "./case.js";
import { criticalPathMs, layers, services, tree } from "./graphs.js";
import { building, inService, resolve, rotating } from "./loops.js";

const fastestPeer: Yardstick = { name: "fastest peer", libraries: peers };
const fastestCheckedPeer: Yardstick = {
  name: "fastest peer with checks and no generated code",
  libraries: peers.filter(({ unchecked, generatesCode }) => !unchecked && !generatesCode),
};

const built = services("s", 32, "singleton");
const builtAsynchronously = services("s", 32, "singleton", () => ({ delayMs: 0 }));
const eight = services("s", 8, "singleton");
const wide = [...eight, ...services("t", 1, "transient", () => ({ deps: eight }))];
const chain = services("t", 10, "transient", (earlier) => ({ deps: earlier.slice(-1) }));
const shared = services("s", 1, "singleton");
const scoped = services("r", 3, "scoped", (earlier) => ({
  deps: earlier.length === 0 ? shared : earlier,
}));
const hundred = tree(100);
const fifty = layers(50);

const transients = (all: readonly Service[]): Omit<Case, "name" | "title" | "target"> => ({
  libraries: containers,
  services: all,
  main: (library) => inService(all, library, building(all, library, { fresh: ["transient"] })),
});

export const get: Case = {
  name: "get",
  title: "`get` of built components, rotating over 32 keys",
  target: { against: fastestPeer, atMost: 0.5 },
  libraries: containers,
  services: built,
  main: (library) =>
    inService(built, library, rotating(built, { fetch: (key) => library.get("container", key) })),
};

/** One operation of a container each, beside the other containers. */
export const containerCases: readonly Case[] = [
  get,
  {
    name: "transient",
    title: "a transient with 8 built dependencies",
    target: { against: fastestCheckedPeer, atMost: 1 },
    ...transients(wide),
  },
  {
    name: "chain",
    title: "a chain of 10 transients",
    target: { against: fastestCheckedPeer, atMost: 1.3 },
    ...transients(chain),
  },
  {
    name: "scope",
    title: "open a scope, build 3 scoped services, close it",
    target: { against: fastestCheckedPeer, atMost: 0.8 },
    libraries: containers,
    services: [...shared, ...scoped],
    main(library) {
      const loop = building(scoped, library, {
        before: library.openScope(scoped),
        from: "scope",
        after: `await ${library.closeScope(scoped)};`,
        fresh: ["scoped"],
      });
      return inService(this.services, library, loop);
    },
  },
  {
    name: "cold",
    title: "new container, 100 registrations, build all",
    target: { against: fastestCheckedPeer, atMost: 3 },
    libraries: containers,
    services: hundred,
    main: (library) =>
      building(hundred, library, { before: library.wire(hundred), fresh: ["singleton"] }),
  },
  {
    name: "resolve",
    title: "`await resolve` of built components, rotating over 32 keys",
    target: { against: fastestPeer, atMost: 1 },
    libraries: [...containers, switchgearWithPolicy],
    services: builtAsynchronously,
    main(library) {
      const loop = rotating(this.services, { fetch: (key) => `await ${resolve(library, key)}` });
      return inService(this.services, library, loop);
    },
  },
  {
    name: "start",
    title: "`start` of 50 asynchronous components with uneven delays",
    target: { against: { name: "critical path", timeMs: criticalPathMs(fifty) }, atMost: 1.05 },
    libraries: [...containers, switchgearWithPolicy],
    services: fifty,
    singleRound: true,
    main(library) {
      const all = `Promise.all([${list(fifty, (service) => resolve(library, keyOf(service)))}])`;
      // Fetching the results is timed too, so a `start` that built too little gains nothing.
      return `await timeRuns(async () => {
${library.wire(fifty)}
${library.start ? `await ${library.start()};` : ""}
  const results = await ${all};
  return () => checkWiring(graph, Object.keys(graph), results);
});`;
    },
  },
];
