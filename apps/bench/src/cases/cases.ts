import type { Library } from "../libraries/library.js";
import { classOf, keyOf, list, type Service } from "../service.js";
import { criticalPathMs, layers, services, tree } from "./graphs.js";

/** What our time is divided by, and the most that the quotient should be. */
export interface Target {
  readonly against: "fastest peer" | "fastest peer without generated code" | "critical path";
  readonly atMost?: number;
}

export interface Case {
  /** What `--case` selects, and the column's title. */
  readonly name: string;
  readonly title: string;
  readonly targets: readonly Target[];
  /** Each comes after its dependencies. */
  readonly services: readonly Service[];
  /** Set where the time goes on timers: a few single runs are then measure enough. */
  readonly criticalPathMs?: number;
  /** The end of the program: it checks the wiring in depth, then times a loop that checks each result. */
  main(library: Library): string;
}

const make = (library: Library, from: string, service: Service) =>
  library.make?.(service) ?? library.get(from, keyOf(service));

const resolve = (library: Library, key: string) =>
  library.resolve?.(key) ?? library.get("container", key);

/** Fetches built singletons in turn. Comparing identities is the cheapest check there is. */
function rotating(all: readonly Service[], library: Library, awaited: boolean): string {
  const fetch = (key: string) =>
    awaited ? `await ${resolve(library, key)}` : library.get("container", key);
  return `${library.wire(all)}
const keys = [${list(all, keyOf)}];
const built = [];
for (const key of keys) built.push(${fetch("key")});
checkWiring(graph, ${JSON.stringify(all.map(({ name }) => name))}, built);

await timeLoop(${awaited ? "async " : ""}(count) => {
  for (let i = 0; i < count; i++) {
    const at = i & ${all.length - 1};
    if ((${fetch("keys[at]")}) !== built[at]) wrongResult();
  }
});`;
}

/** What differs between the cases that build the last of their services anew each time. */
interface Building {
  /** Statements that run once, before each build and after it. */
  once?: string;
  before?: string;
  after?: string;
  from?: string;
  /** The lifetimes whose instances two results must not share. */
  fresh: string[];
}

function building(all: readonly Service[], library: Library, how: Building): string {
  const { once = "", before = "", after = "", from = "container", fresh } = how;
  const root = all.at(-1)!;
  return `${once}
// Outlives the loop, so that no allocation can be optimised away.
const kept = { result: undefined };

${after.includes("await") ? "async " : ""}function loop(count) {
  for (let i = 0; i < count; i++) {
${before}
    const result = ${make(library, from, root)};
    if (result === kept.result || !(result instanceof ${classOf(root)})) wrongResult();
    kept.result = result;
${after}
  }
}

async function check() {
  await loop(1);
  const first = kept.result;
  await loop(1);
  checkPair(graph, "${root.name}", first, kept.result, ${JSON.stringify(fresh)});
}

await check();
await timeLoop(loop);
await check();`;
}

const transients = (all: readonly Service[]) => (library: Library) =>
  building(all, library, { once: library.wire(all), fresh: ["transient"] });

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

export const cases: readonly Case[] = [
  {
    name: "get",
    title: "`get` of built components, rotating over 32 keys",
    targets: [{ against: "fastest peer", atMost: 0.5 }],
    services: built,
    main: (library) => rotating(built, library, false),
  },
  {
    name: "transient",
    title: "a transient with 8 built dependencies",
    targets: [{ against: "fastest peer", atMost: 0.7 }],
    services: wide,
    main: transients(wide),
  },
  {
    name: "chain",
    title: "a chain of 10 transients",
    targets: [
      { against: "fastest peer without generated code", atMost: 0.9 },
      { against: "fastest peer" },
    ],
    services: chain,
    main: transients(chain),
  },
  {
    name: "scope",
    title: "open a scope, build 3 scoped services, close it",
    targets: [{ against: "fastest peer", atMost: 0.6 }],
    services: [...shared, ...scoped],
    main: (library) =>
      building(scoped, library, {
        once: library.wire([...shared, ...scoped]),
        before: library.openScope(scoped),
        from: "scope",
        after: `await ${library.closeScope};`,
        fresh: ["scoped"],
      }),
  },
  {
    name: "cold",
    title: "new container, 100 registrations, build all",
    targets: [{ against: "fastest peer", atMost: 1 }],
    services: hundred,
    main: (library) =>
      building(hundred, library, { before: library.wire(hundred), fresh: ["singleton"] }),
  },
  {
    name: "resolve",
    title: "`await resolve` of built components, rotating over 32 keys",
    targets: [{ against: "fastest peer", atMost: 1 }],
    services: builtAsynchronously,
    main: (library) => rotating(builtAsynchronously, library, true),
  },
  {
    name: "start",
    title: "`start` of 50 asynchronous components with uneven delays",
    targets: [{ against: "critical path", atMost: 1.05 }],
    services: fifty,
    criticalPathMs: criticalPathMs(fifty),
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
