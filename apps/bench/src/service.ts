export type Lifetime = "singleton" | "transient" | "scoped";

/** One service of a benchmark program. It gets a class, a key and a factory of its own. */
export interface Service {
  /** A lower-case identifier: the key's name, and the field in which dependents keep it. */
  readonly name: string;
  readonly lifetime: Lifetime;
  readonly deps: readonly Service[];
  /** Makes the factory asynchronous. With 0 it waits for nothing, and with `Infinity` it hangs. */
  readonly delayMs?: number;
  /** Each scope is given it, from the variable of the same name. */
  readonly supplied?: boolean;
  /** Its class has a `dispose` method, which the library must call when the scope closes. */
  readonly disposable?: boolean;
  /** Calls to it go through the library's default guard. */
  readonly guarded?: boolean;
}

/** Whether only a scope can build it: it is scoped, or is a transient that needs what is. */
export const needsScope = ({ lifetime, deps }: Service): boolean =>
  lifetime === "scoped" || deps.some(needsScope);

/** The identifiers that a program declares for a service. */
export const classOf = ({ name }: Service) => name.toUpperCase();
export const keyOf = ({ name }: Service) => `${name}Key`;
export const factoryOf = ({ name }: Service) => `${name}Factory`;

export const list = (services: readonly Service[], print: (service: Service) => string) =>
  services.map(print).join(", ");

export const lines = (services: readonly Service[], print: (service: Service) => string) =>
  services.map(print).join("\n");
