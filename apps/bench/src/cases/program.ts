import type { Graph } from "../harness/check.js";
import type { Library } from "../libraries/library.js";
import { classOf, factoryOf, keyOf, lines, list, type Service } from "../service.js";
import type { Case } from "./cases.js";

const nameOf = ({ name }: Service) => name;

export function canRun(library: Library, { services }: Case): boolean {
  return !library.asynchronousOnly || services.every(({ delayMs }) => delayMs !== undefined);
}

/** A whole module that runs one case on one library, as someone would write it by hand. */
export function program(library: Library, benchmark: Case): string {
  const graph: Graph = Object.fromEntries(
    benchmark.services.map((service) => [
      service.name,
      { className: classOf(service), lifetime: service.lifetime, deps: service.deps.map(nameOf) },
    ]),
  );
  const declarations = benchmark.services.map((service, index) =>
    [
      declareClass(service),
      `const ${keyOf(service)} = ${library.key?.(service, index) ?? `"${service.name}"`};`,
      declareFactory(service, library),
      library.declare?.(service) ?? "",
    ].join("\n"),
  );
  return `import { setTimeout as sleep } from "node:timers/promises";
import { checkPair, checkWiring, timeLoop, timeRuns, wrongResult } from "../harness/index.js";
${library.imports}

const graph = ${JSON.stringify(graph)};

${declarations.join("\n")}
${benchmark.main(library)}
`;
}

function declareClass(service: Service): string {
  const fields = lines(service.deps, ({ name }) => `    this.${name} = ${name};`);
  return `class ${classOf(service)} {
  constructor(${list(service.deps, nameOf)}) {
${fields || "    this.ready = true;"}
  }
}`;
}

function declareFactory(service: Service, library: Library): string {
  const { deps, delayMs } = service;
  const head = `function ${factoryOf(service)}(${library.pull ? "from" : list(deps, nameOf)})`;
  const values = list(deps, (dependency) => library.pull?.(dependency) ?? dependency.name);
  if (delayMs === undefined) return `${head} { return new ${classOf(service)}(${values}); }`;

  const ready = library.awaitsDependencies ? `[${values}]` : `await Promise.all([${values}])`;
  return `async ${head} {
  const deps = ${ready};
  ${delayMs > 0 ? `await sleep(${delayMs});` : ""}
  return new ${classOf(service)}(...deps);
}`;
}
