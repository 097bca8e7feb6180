import type { Library, WorkRunner } from "../libraries/library.js";
import { classOf, keyOf, list, type Service } from "../service.js";

export const make = (library: Library, from: string, service: Service) =>
  library.make?.(from, service) ?? library.get(from, keyOf(service));

export const resolve = (library: Library, key: string) =>
  library.resolve?.(key) ?? library.get("container", key);

/** Runs `body` on a container that is set up as a running service's is. */
export function inService(all: readonly Service[], library: Library, body: string): string {
  return [library.wire(all), library.attach, body, library.detach].filter(Boolean).join("\n");
}

interface Rotating {
  /** What the loop keeps for a key. Default: the key. */
  handle?: (key: string) => string;
  fetch: (handle: string) => string;
  /** Statements that run when all are built, before the timing. */
  before?: string;
}

/** Fetches built singletons in turn. Comparing identities is the cheapest check there is. */
export function rotating(all: readonly Service[], how: Rotating): string {
  const { handle = (key: string) => key, fetch, before = "" } = how;
  return `const handles = [${list(all, (service) => handle(keyOf(service)))}];
const built = [];
for (const handle of handles) built.push(${fetch("handle")});
checkWiring(graph, ${JSON.stringify(all.map(({ name }) => name))}, built);
${before}

await timeLoop(${fetch("").includes("await") ? "async " : ""}(count) => {
  for (let i = 0; i < count; i++) {
    const at = i & ${all.length - 1};
    if ((${fetch("handles[at]")}) !== built[at]) wrongResult();
  }
});`;
}

/** What differs between the cases that build the last of their services anew each time. */
interface Building {
  /** Statements that run before each build and after it. */
  before?: string;
  after?: string;
  from?: string;
  /** The lifetimes whose instances two results must not share. */
  fresh: string[];
}

export function building(all: readonly Service[], library: Library, how: Building): string {
  const { before = "", after = "", from = "container", fresh } = how;
  const root = all.at(-1)!;
  return `// Outlives the loop, so that no allocation can be optimised away.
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

/** Runs a trivial asynchronous function on one built service, again and again. */
export function working(service: Service, library: WorkRunner): string {
  return `const instance = await ${resolve(library, keyOf(service))};
checkWiring(graph, ["${service.name}"], [instance]);
const work = async (value) => value;
${library.prepareWork(service)}

await timeLoop(async (count) => {
  for (let i = 0; i < count; i++) {
    if ((await ${library.runWork(service)}) !== instance) wrongResult();
  }
});`;
}
