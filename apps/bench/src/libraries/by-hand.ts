import { factoryOf, lines, list, type Service } from "../service.js";
import type { Library } from "./library.js";

const build = (service: Service): string => `${factoryOf(service)}(${list(service.deps, make)})`;
const make = (service: Service) =>
  service.lifetime === "transient" ? build(service) : service.name;
const declare = (services: readonly Service[]) =>
  lines(services, (service) => `const ${service.name} = ${build(service)};`);

export const byHand: Library = {
  name: "by-hand",
  role: "floor",
  usage: "no container: variables and calls. It shows what the loop and the constructors cost",
  imports: "",
  key: (_service, index) => String(index),
  wire(services) {
    const singletons = services.filter(({ lifetime }) => lifetime === "singleton");
    return `${declare(singletons)}\nconst container = [${list(singletons, make)}];`;
  },
  get: (from, key) => `${from}[${key}]`,
  make,
  openScope: declare,
  closeScope: "undefined",
};
