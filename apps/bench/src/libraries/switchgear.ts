import { factoryOf, keyOf, lines, list, type Service } from "../service.js";
import type { Library } from "./library.js";

const methods = {
  singleton: "registerLazy",
  transient: "registerTransient",
  scoped: "registerScoped",
};

function wire(options: string, services: readonly Service[]): string {
  const spec = (service: Service) =>
    service.deps.length === 0
      ? factoryOf(service)
      : `{ deps: [${list(service.deps, keyOf)}], create: ${factoryOf(service)} }`;
  const register = (service: Service) =>
    `container.${methods[service.lifetime]}(${keyOf(service)}, ${spec(service)});`;
  return `const container = createContainer(${options});\n${lines(services, register)}`;
}

export const switchgear: Library = {
  name: "switchgear",
  role: "ours",
  package: "@switchgear/core",
  usage: "`deps` and `create`, with typed keys",
  awaitsDependencies: true,
  imports: `import { createContainer, key } from "@switchgear/core";`,
  key: ({ name }) => `key("${name}")`,
  wire: (services) => wire("", services),
  get: (from, key) => `${from}.get(${key})`,
  resolve: (key) => `container.resolve(${key})`,
  start: () => "container.start({ only: () => true })",
  openScope: () => "const scope = container.createScope();",
  closeScope: "scope.close()",
};

export const switchgearWithPolicy: Library = {
  ...switchgear,
  name: "switchgear-policy",
  usage: "the same under `resilient()`, which makes every first build asynchronous",
  asynchronousOnly: true,
  imports: `${switchgear.imports}\nimport { resilient } from "@switchgear/resilience";`,
  wire: (services) => wire("{ policy: resilient() }", services),
};

export const switchgearWithListener: Library = {
  ...switchgear,
  name: "switchgear-listener",
  role: "aside",
  usage: "the same with a listener that hears of every build, so that nothing is built from plans",
  wire: (services) => `${wire("", services)}\ncontainer.on(() => {});`,
};
