import { factoryOf, keyOf, lines, list, needsScope, type Service } from "../service.js";
import type { Library } from "./library.js";

const DISPOSE = "(instance) => instance.dispose()";

const unscoped = (services: readonly Service[]) => services.filter((each) => !needsScope(each));
const constructed = (services: readonly Service[]) => services.filter(({ supplied }) => !supplied);
const supplied = (services: readonly Service[]) => services.filter(({ supplied }) => supplied);

function inferdiWith(strict: boolean): Library {
  const register = (service: Service) =>
    `container.registerFactory(${keyOf(service)}, ${factoryOf(service)}, "${service.lifetime}");`;
  const supply = (service: Service) => `scope.registerValue(${keyOf(service)}, ${service.name});`;
  return {
    name: strict ? "inferdi" : "inferdi-unchecked",
    role: "peer",
    package: "@inferdi/inferdi",
    usage: strict
      ? "`registerFactory`, and `registerValue` to supply a scope. A scope is closed by `dispose()`, not by the synchronous form, which cannot wait for a cleanup"
      : "the same with `strict: false`, which drops its cycle and lifetime checks",
    unchecked: !strict,
    imports: `import { Container } from "@inferdi/inferdi";`,
    pull: (dependency) => `from.get(${keyOf(dependency)})`,
    wire: (services) =>
      `const container = new Container({ strict: ${strict} });\n${lines(constructed(services), register)}`,
    get: (from, key) => `${from}.get(${key})`,
    openScope: (services) =>
      `const scope = container.createScope();\n${lines(supplied(services), supply)}`,
    closeScope: () => "scope.dispose()",
  };
}

function inversifyWith(jitless: boolean): Library {
  const bind = (to: string, services: readonly Service[]) =>
    lines(services, (service) => {
      const binding = `${to}.bind(${keyOf(service)})`;
      if (service.supplied) return `${binding}.toConstantValue(${service.name});`;
      const scope = service.lifetime === "transient" ? "" : ".inSingletonScope()";
      const disposer = service.disposable ? `.onDeactivation(${DISPOSE})` : "";
      return `${binding}.toResolvedValue(${factoryOf(service)}, [${list(service.deps, keyOf)}])${scope}${disposer};`;
    });
  return {
    name: jitless ? "inversify" : "inversify-jit",
    role: "peer",
    package: "inversify",
    usage: jitless
      ? "`toResolvedValue`. It has no scope that can be opened and closed, so a child container with bindings of its own stands in"
      : "the same with `jitless: false`, which generates code",
    generatesCode: !jitless,
    awaitsDependencies: true,
    imports: `import { Container } from "inversify";`,
    wire: (services) =>
      `const container = new Container({ jitless: ${jitless} });\n${bind("container", unscoped(services))}`,
    get: (from, key) => `${from}.get(${key})`,
    resolve: (key) => `container.getAsync(${key})`,
    openScope: (scoped) =>
      `const scope = new Container({ parent: container, jitless: ${jitless} });\n${bind("scope", scoped)}`,
    closeScope: () => "scope.unbindAllAsync()",
  };
}

function awilixWith(mode: "CLASSIC" | "PROXY"): Library {
  const register = (service: Service) => {
    const disposer = service.disposable ? `, dispose: ${DISPOSE}` : "";
    return `container.register(${keyOf(service)}, asFunction(${factoryOf(service)}, { lifetime: "${service.lifetime.toUpperCase()}"${disposer} }));`;
  };
  const supply = (service: Service) =>
    `scope.register(${keyOf(service)}, asValue(${service.name}));`;
  return {
    name: `awilix-${mode.toLowerCase()}`,
    role: "peer",
    package: "awilix",
    usage: `\`asFunction\`, and \`asValue\` to supply a scope, in ${mode} injection mode`,
    imports: `import { asFunction, asValue, createContainer } from "awilix";`,
    ...(mode === "PROXY" && { pull: ({ name }: Service) => `from.${name}` }),
    wire: (services) =>
      `const container = createContainer({ injectionMode: "${mode}" });\n${lines(constructed(services), register)}`,
    get: (from, key) => `${from}.resolve(${key})`,
    openScope: (services) =>
      `const scope = container.createScope();\n${lines(supplied(services), supply)}`,
    closeScope: () => "scope.dispose()",
  };
}

const tsyringeCaches = {
  singleton: "instanceCachingFactory",
  scoped: "instancePerContainerCachingFactory",
  transient: "",
};

export const tsyringe: Library = {
  name: "tsyringe",
  role: "peer",
  package: "tsyringe",
  usage:
    "`useFactory` with its caching factories. Containers and scopes are children, and dispose nothing that a factory made",
  imports: `import "reflect-metadata";
import { container as root, instanceCachingFactory, instancePerContainerCachingFactory } from "tsyringe";`,
  pull: (dependency) => `from.resolve(${keyOf(dependency)})`,
  wire(services) {
    const register = (service: Service) =>
      `container.register(${keyOf(service)}, { useFactory: ${tsyringeCaches[service.lifetime]}(${factoryOf(service)}) });`;
    return `const container = root.createChildContainer();\n${lines(services, register)}`;
  },
  get: (from, key) => `${from}.resolve(${key})`,
  openScope: () => "const scope = container.createChildContainer();",
  closeScope: () => "scope.dispose()",
};

const provide = (services: readonly Service[]) =>
  lines(services, (service) => {
    if (service.supplied) return `  .provideValue(${keyOf(service)}, ${service.name})`;
    const scope = service.lifetime === "transient" ? "Transient" : "Singleton";
    return `  .provideFactory(${keyOf(service)}, ${factoryOf(service)}, Scope.${scope})`;
  });

const typedInject: Library = {
  name: "typed-inject",
  role: "peer",
  package: "typed-inject",
  usage: "`provideFactory`. A scope is a child injector with providers of its own",
  imports: `import { createInjector, Scope } from "typed-inject";`,
  declare: (service) => `${factoryOf(service)}.inject = [${list(service.deps, keyOf)}];`,
  wire: (services) => `const container = createInjector()\n${provide(unscoped(services))};`,
  get: (from, key) => `${from}.resolve(${key})`,
  openScope: (scoped) =>
    `const child = container.createChildInjector();\nconst scope = child\n${provide(scoped)};`,
  closeScope: () => "child.dispose()",
};

export const inferdi = inferdiWith(true);
export const awilix = [awilixWith("CLASSIC"), awilixWith("PROXY")];

/** A library with two modes appears in both. */
export const peers: readonly Library[] = [
  inferdi,
  inferdiWith(false),
  inversifyWith(true),
  inversifyWith(false),
  ...awilix,
  tsyringe,
  typedInject,
];
