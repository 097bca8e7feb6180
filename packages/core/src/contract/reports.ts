import type { ErrorInfo } from "../errors/error-info.js";
import type { PolicyInfo } from "./policy.js";
import type { Mode } from "./spec.js";

/** Where a container is in its life. It resolves in every state but `closed`. */
export type ContainerState = "idle" | "starting" | "started" | "closing" | "closed";

/** `failed`: the last build failed or a lazy key died, and none is in flight. A use tries again. */
export type RegistrationState = "idle" | "building" | "ready" | "failed";

/** One registration as plain JSON data. It holds no instance's value. */
export interface RegistrationInfo {
  /** The key's name, unique in the container. `container.keyNamed` turns it back into the key. */
  key: string;
  mode: Mode;
  /** Whether the container holds a built instance. */
  initialized: boolean;
  state: RegistrationState;
  critical: boolean;
  overridden: boolean;
  /** What it is built from, declared or resolved by its constructor. It is retired with these. */
  dependencies: string[];
  /** The keys that list this one in `dependencies`. */
  dependents: string[];
  /** Those of `dependencies` that it can be built without. */
  optional: string[];
  /** The optional dependencies that the current instance, or a transient of its own, went without. */
  missing: string[];
  /** The keys it holds a `ref` to. */
  refs: string[];
  /** The keys it is only ordered after. */
  after: string[];
  tags: string[];
  meta: Record<string, unknown>;
  /** What the key's `describe` hook says of its instance. Present if it has both. */
  details?: Record<string, unknown>;
  module: string | null;
  /**
   * `file:line` of the registration, when `captureSites` is on. For a key of one of Switchgear's own
   * modules, it is the line that loaded the module.
   */
  site: string | null;
  /** Successful builds. */
  builds: number;
  /** When the last successful build of a lazy or eager key had its dependencies, in epoch ms. */
  buildStartedAt: number | null;
  /** The time from `buildStartedAt` until it was ready, retries and `start` hook included. */
  buildMs: number | null;
  /** The last failure or reported death, and when, in epoch ms. It stays after a recovery. */
  lastError: (ErrorInfo & { at: number }) | null;
  policy: PolicyInfo | null;
}

/** One key in a {@link HealthReport}. */
export interface ComponentHealth {
  key: string;
  /**
   * `down`: its check or last build failed, it has died or is eager and is not yet rebuilt, or its
   * call circuit is not closed. `idle`: not built.
   */
  status: "up" | "down" | "idle";
  critical: boolean;
  /** How long the check took; `null` if none ran. */
  checkMs: number | null;
  error: ErrorInfo | null;
  /** Present if all that is wrong is that its call circuit is not closed. */
  onlyCallCircuit?: true;
  /** How many of its partitions are not closed, if any. They make the container `degraded`. */
  openPartitions?: number;
}

/** The result of `container.health()`, as plain JSON data. */
export interface HealthReport {
  status: "up" | "degraded" | "down";
  /** Every singleton, lazy and eager key, and the others that have a check or guard calls. */
  components: ComponentHealth[];
}

/** One result of `container.warnings()`. */
export interface WiringWarning {
  /** The name of the key that it is about. */
  key: string;
  message: string;
}

/** Work that does a little at each `next()`, and ends with its result. */
export type Steps<Result> = Generator<undefined, Result, undefined>;
