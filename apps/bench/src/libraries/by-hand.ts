import { factoryOf, lines, list, type Service } from "../service.js";
import type { WorkRunner } from "./library.js";

const build = (service: Service): string => `${factoryOf(service)}(${list(service.deps, make)})`;
const make = (service: Service) =>
  service.lifetime === "transient" ? build(service) : service.name;
const declare = (services: readonly Service[]) =>
  lines(services, (service) => `const ${service.name} = ${build(service)};`);

export const byHand: WorkRunner = {
  name: "by-hand",
  role: "floor",
  usage:
    "no container: variables and calls. It shows what the loop and the constructors cost. For a lease it counts users in `try` and `finally`",
  imports: "",
  key: (_service, index) => String(index),
  wire(services) {
    const singletons = services.filter(({ lifetime }) => lifetime === "singleton");
    return `${declare(singletons)}\nconst container = [${list(singletons, make)}];`;
  },
  get: (from, key) => `${from}[${key}]`,
  make: (from, service) =>
    service.lifetime === "scoped" ? `${from}.${service.name}` : make(service),
  openScope(services) {
    const scoped = services.filter(({ lifetime, supplied }) => lifetime === "scoped" && !supplied);
    return `${declare(scoped)}\nconst scope = { ${list(scoped, make)} };`;
  },
  closeScope(services) {
    const disposables = services.filter(({ disposable }) => disposable);
    if (disposables.length === 0) return "undefined";
    return `Promise.resolve((${list(disposables, ({ name }) => `scope.${name}.dispose()`)}))`;
  },
  prepareWork: () => `const lease = { value: instance, users: 0 };
async function use(work) {
  lease.users++;
  try {
    return await work(lease.value);
  } finally {
    lease.users--;
  }
}`,
  runWork: () => "use(work)",
};
