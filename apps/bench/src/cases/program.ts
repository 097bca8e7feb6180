import type { Graph } from "../harness/check.js";
import type { Library } from "../libraries/library.js";
import { classOf, factoryOf, keyOf, lines, list, type Service } from "../service.js";
import type { Program } from "./case.js";

const nameOf = ({ name }: Service) => name;

/** A whole module that runs one case on one library, as someone would write it by hand. */
export function sourceOf({ benchmark, library }: Program): string {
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
import { checkHanging, checkPair, checkWiring, hang, timeLoop, timeRequests, timeRuns, wrongResult } from "../harness/index.js";
${benchmark.imports ?? ""}
${library.imports}

const graph = ${JSON.stringify(graph)};
const disposables = { open: 0 };

${declarations.join("\n")}
${benchmark.main(library)}
`;
}

const disposal = {
  fields: `
    this.disposed = false;
    disposables.open++;`,
  method: `
  dispose() {
    if (this.disposed) wrongResult();
    this.disposed = true;
    disposables.open--;
  }`,
};

function declareClass(service: Service): string {
  const fields = lines(service.deps, ({ name }) => `    this.${name} = ${name};`);
  return `class ${classOf(service)} {
  constructor(${list(service.deps, nameOf)}) {
${fields || "    this.ready = true;"}${service.disposable ? disposal.fields : ""}
  }${service.disposable ? disposal.method : ""}
}`;
}

function declareFactory(service: Service, library: Library): string {
  const { deps, delayMs } = service;
  const head = `function ${factoryOf(service)}(${library.pull ? "from" : list(deps, nameOf)})`;
  const values = list(deps, (dependency) => library.pull?.(dependency) ?? dependency.name);
  if (delayMs === undefined) return `${head} { return new ${classOf(service)}(${values}); }`;

  const ready = library.awaitsDependencies ? `[${values}]` : `await Promise.all([${values}])`;
  const wait = delayMs === Infinity ? "hang()" : `sleep(${delayMs})`;
  return `async ${head} {
  const deps = ${ready};
  ${delayMs > 0 ? `await ${wait};` : ""}
  return new ${classOf(service)}(...deps);
}`;
}
