import type { Service } from "../service.js";

/**
 * How a program is written for one library. Every method returns JavaScript source.
 *
 * Programs are written out, not wired in a loop, because closures made in a loop share their type
 * feedback: every factory would be one megamorphic function, which no real program has.
 */
export interface Library {
  /** What `--library` selects, and the row's title. */
  readonly name: string;
  /** Only "ours" is held to a case's target. */
  readonly role: "ours" | "peer" | "floor" | "aside";
  /** The package whose version is reported. */
  readonly package?: string;
  /** How it is used, for the reader of the tables. */
  readonly usage: string;
  readonly generatesCode?: boolean;
  /** It runs with its checks of cycles and lifetimes turned off. */
  readonly unchecked?: boolean;
  /** It awaits asynchronous dependencies itself. Otherwise factories get promises, and await them. */
  readonly awaitsDependencies?: boolean;
  readonly imports: string;
  /** The service's key. Default: its name, as a string. */
  key?(service: Service, index: number): string;
  /** How a factory fetches a dependency from its one parameter, `from`. Default: as parameters. */
  pull?(dependency: Service): string;
  /** Statements that run once for each service, after its factory is declared. */
  declare?(service: Service): string;
  /** Statements that declare `container`. Each service comes after its dependencies. */
  wire(services: readonly Service[]): string;
  /** Statements that attach what a running service has beside its container. */
  readonly attach?: string;
  /** Statements that let the process exit. */
  readonly detach?: string;
  get(from: string, key: string): string;
  /** Replaces `get` where the service is known when the program is written. */
  make?(from: string, service: Service): string;
  /** A promise of an asynchronous service. Default: `get`, which gives the factory's promise. */
  resolve?(key: string): string;
  /** A promise that everything is up. Default: all the services, resolved at once. */
  start?(): string;
  /** Statements that declare `scope` and supply its values, given the services that need it. */
  openScope(services: readonly Service[]): string;
  /** A promise. */
  closeScope(services: readonly Service[]): string;
}

/** A library that can run the function `work` on an instance, and do something around it. */
export interface WorkRunner extends Library {
  /** Statements that run once, when `container` is wired and `instance` is the built service. */
  prepareWork(service: Service): string;
  /** A promise of what `work` returns. */
  runWork(service: Service): string;
}
