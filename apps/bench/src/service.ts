export type Lifetime = "singleton" | "transient" | "scoped";

/** One service of a benchmark program. It gets a class, a key and a factory of its own. */
export interface Service {
  /** A lower-case identifier: the key's name, and the field in which dependents keep it. */
  readonly name: string;
  readonly lifetime: Lifetime;
  readonly deps: readonly Service[];
  /** Makes the factory asynchronous. With 0 it waits for nothing. */
  readonly delayMs?: number;
}

/** The identifiers that a program declares for a service. */
export const classOf = ({ name }: Service) => name.toUpperCase();
export const keyOf = ({ name }: Service) => `${name}Key`;
export const factoryOf = ({ name }: Service) => `${name}Factory`;

export const list = (services: readonly Service[], print: (service: Service) => string) =>
  services.map(print).join(", ");

export const lines = (services: readonly Service[], print: (service: Service) => string) =>
  services.map(print).join("\n");
