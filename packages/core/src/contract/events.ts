import type { ErrorInfo } from "../errors/error-info.js";
import type { CircuitState } from "./guard.js";
import type { ContainerState, HealthReport } from "./reports.js";
import type { Mode } from "./spec.js";

/** Why an instance was retired. Its dependents are retired with the same reason and `error`. */
export type RetireReason = "invalidate" | "refresh" | "replace" | "close";

/**
 * What happened, without the time. Later releases may add types and fields.
 *
 * Each `build:start` is followed by one `build:success`, `build:failure` or `build:abort` with the
 * same `buildId`. Its `parentBuildId` is the build that asked for it.
 */
export type EventDetail =
  | { type: "register" | "unregister"; key: string; mode: Mode }
  | { type: "build:start"; key: string; mode: Mode; buildId: number; parentBuildId: number | null }
  | { type: "build:success"; key: string; mode: Mode; buildId: number; durationMs: number }
  | { type: "build:failure"; key: string; mode: Mode; buildId: number; error: ErrorInfo }
  | { type: "build:abort"; key: string; mode: Mode; buildId: number }
  | { type: "retry"; key: string; attempt: number; delayMs: number; error: ErrorInfo }
  | { type: "circuit"; key: string; circuit: CircuitState }
  | { type: "call:circuit"; key: string; circuit: CircuitState; error: ErrorInfo | null }
  | {
      type: "call:partition";
      key: string;
      /** `null` stands for the calls that name no partition. */
      partition: string | null;
      circuit: CircuitState;
      error: ErrorInfo | null;
    }
  | { type: "start" | "stop" | "dispose"; key: string; mode: Mode }
  | { type: "retire"; key: string; mode: Mode; reason: RetireReason; error: ErrorInfo | null }
  | { type: "hook:failure"; key: string; hook: string; error: ErrorInfo }
  | { type: "notice"; key: string; name: string; message: string; error: ErrorInfo | null }
  | { type: "health"; report: HealthReport }
  | { type: "state"; state: ContainerState };

/**
 * Something that happened in a container, as plain JSON data; `at` is in epoch milliseconds.
 * A listener also hears the builds and disposals of the container's scopes, but not their
 * `register`, `unregister`, `health` or `state` events.
 */
export type ContainerEvent = EventDetail & { at: number };
