import type { KeyLike, Tag } from "./keys.js";
import type { RegistrationInfo } from "./reports.js";

/** Picks registrations: a key, a tag's members, or those that a predicate accepts. */
export type Selector = KeyLike | Tag<never> | ((registration: RegistrationInfo) => boolean);

/** Options of `container.start()`. */
export interface StartOptions {
  /** Builds and starts these and what they need, lazy keys too, instead of every eager key. */
  only?: Selector | readonly Selector[] | undefined;
  /** How long starting may take, and then undoing it. By default it may take any time. */
  timeoutMs?: number | undefined;
  /** Gives up and undoes what was started. In `run()`, closes the container. */
  signal?: AbortSignal | undefined;
}

/** Options of `container.run()`. */
export interface RunOptions extends StartOptions {
  /** The `timeoutMs` of the final `close()`. */
  closeTimeoutMs?: number | undefined;
}

/** Options of `container.close()`. */
export interface CloseOptions {
  /**
   * How long to wait for hooks, leases and constructors. Default 10,000. Then the ones that hang
   * are given up, and what was queued behind them gets up to a second for each hang.
   */
  timeoutMs?: number | undefined;
  /** How long to go on working in the state `closing` first, while a load balancer catches up. */
  delayMs?: number | undefined;
  /** What the scope's work failed with. Cleanups read it as `context.failure`. */
  error?: unknown;
}

/** Options of `container.health()`. */
export interface HealthOptions {
  /** How long each check may take. Default 5,000. */
  timeoutMs?: number | undefined;
  /** Checks just these keys. The report is then not the container's, and is not sent as an event. */
  only?: Selector | readonly Selector[] | undefined;
}

/** Options of `container.reset()` and `resetDefaultContainer()`. */
export interface ResetOptions {
  /** Keeps the registrations, decorators and listeners, and leaves singletons undisposed. */
  keepRegistrations?: boolean | undefined;
  /** As for `close()`, but 3,000 by default, so that it fails before a test's hook times out. */
  timeoutMs?: number | undefined;
}
