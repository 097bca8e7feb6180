import { factoryOf, keyOf, lines, list, type Service } from "../service.js";
import type { Library, WorkRunner } from "./library.js";

const methods = {
  singleton: "registerLazy",
  transient: "registerTransient",
  scoped: "registerScoped",
};

function spec(service: Service): string {
  if (service.supplied) return "{ supplied: true }";
  const options = [
    service.deps.length > 0 && `deps: [${list(service.deps, keyOf)}]`,
    service.disposable && "dispose: (instance) => instance.dispose()",
    service.guarded && "policy: resilient({ calls: true })",
  ].filter(Boolean);
  if (options.length === 0) return factoryOf(service);
  return `{ ${options.join(", ")}, create: ${factoryOf(service)} }`;
}

const supply = (service: Service) =>
  service.supplied ? `.registerSingleton(${keyOf(service)}, ${service.name})` : "";

function wire(options: string, services: readonly Service[]): string {
  const register = (service: Service) =>
    `container.${methods[service.lifetime]}(${keyOf(service)}, ${spec(service)});`;
  return `const container = createContainer(${options});\n${lines(services, register)}`;
}

export const switchgear: WorkRunner = {
  name: "switchgear",
  role: "ours",
  package: "@switchgear/core",
  usage:
    "`deps` and `create`, with typed keys. The supervisor and the endpoint are attached, except where making the container is timed",
  awaitsDependencies: true,
  imports: `import { createContainer, key } from "@switchgear/core";
import { createInspectHandler } from "@switchgear/inspect";
import { resilient, supervise } from "@switchgear/resilience";`,
  key: ({ name }) => `key("${name}")`,
  wire: (services) => wire("", services),
  attach: `createInspectHandler(container, { auth: "none" });
await container.start();
const supervisor = supervise(container);`,
  // Not `close()`, which would wait for a constructor that hangs.
  detach: "supervisor.stop();",
  get: (from, key) => `${from}.get(${key})`,
  resolve: (key) => `container.resolve(${key})`,
  start: () => "container.start({ only: () => true })",
  openScope: (services) => `const scope = container.createScope()${services.map(supply).join("")};`,
  closeScope: () => "scope.close()",
  prepareWork: (service) => `const ref = container.ref(${keyOf(service)});`,
  runWork: ({ guarded }) => (guarded ? "ref.call(work)" : "ref.use(work)"),
};

export const switchgearWithPolicy: Library = {
  ...switchgear,
  name: "switchgear-policy",
  usage: "the same under `resilient()`, which makes every first build asynchronous",
  wire: (services) => wire("{ policy: resilient() }", services),
};

export const switchgearWithListener: Library = {
  ...switchgear,
  name: "switchgear-listener",
  role: "aside",
  usage: "the same with a listener that hears every build, as tracing does",
  wire: (services) => `${wire("", services)}\ncontainer.on(() => {});`,
};
