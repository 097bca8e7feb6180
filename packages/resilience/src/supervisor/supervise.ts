import {
  checkOptions,
  type Container,
  type ContainerState,
  SwitchgearError,
} from "@switchgear/core";
import { checkCount, checkPeriod } from "../check-option.js";
import { Recovery } from "./recovery.js";
import { Watchdog } from "./watchdog.js";

/** The options of {@link supervise}. */
export interface SuperviseOptions {
  /** The time between rounds. Default 5,000. */
  intervalMs?: number | undefined;
  /** How many failed health checks in a row get an instance replaced. Default 2. */
  failureThreshold?: number | undefined;
  /** How long a health check may take before it has failed. Default 5,000. */
  healthTimeoutMs?: number | undefined;
}

/** A running supervisor. Disposing it stops it. */
export interface Supervisor extends Disposable {
  /** Starts nothing more. Builds under way finish. Calling it again does nothing. */
  readonly stop: () => void;
}

/**
 * Makes a container heal itself. In each round it invalidates what keeps failing its health check,
 * builds again what has died or failed to build, and refreshes what was built without an optional
 * dependency that has come back. When a call circuit opens, it checks that key at once. All of that
 * shows in the container's events.
 *
 * It runs, and keeps the process alive, until it is stopped or the container is closed or reset.
 *
 * @remarks
 * - A failed check is not held against a component while something that it depends on, or holds a
 *   `ref` to, is down or being rebuilt. Nor is a check that a guard refused.
 * - If one member of a pool or one transient fails its check, all the key's instances go. What
 *   lives in a scope is left to that scope.
 * - A key is not built again while its circuit is open. Its trial is made in the next round or, if
 *   its `breaker.firstTrialMs` is less than its reset time, as soon as the circuit allows.
 * - A component that went without an optional transient is refreshed when what that needs is back.
 *   If the transient's own constructor failed, somebody has to build it first.
 * - Rounds of checks never overlap: a slow check delays the next ones, but no rebuild. A build that
 *   hangs delays only its dependents and, if it is part of a refresh, later refreshes.
 * - If one instance after another never passes a check, or a refresh keeps failing, the supervisor
 *   lets 1, then 3, then 7 rounds go by before it tries again.
 *
 * @throws `INVALID_ARGUMENT` for an option that is misspelt or out of range, and `CLOSED` for a
 * container that is closing or closed.
 */
export function supervise(container: Container, options: SuperviseOptions = {}): Supervisor {
  checkOptions("supervise()", options, ["intervalMs", "failureThreshold", "healthTimeoutMs"]);
  const { intervalMs = 5_000, failureThreshold = 2, healthTimeoutMs = 5_000 } = options;
  checkPeriod("intervalMs", intervalMs);
  checkCount("failureThreshold", failureThreshold);
  checkPeriod("healthTimeoutMs", healthTimeoutMs);
  if (isOver(container.state)) {
    throw new SwitchgearError("CLOSED", `Cannot supervise a container that is ${container.state}.`);
  }

  const controller = new AbortController();
  const { signal } = controller;
  const watchdog = new Watchdog(container, { failureThreshold, healthTimeoutMs, signal });
  const recovery = new Recovery(container, signal);

  const unsubscribe = container.on(
    (event) => {
      // A scope that its parent closes is never "closing".
      if (event.type === "state" && isOver(event.state)) stop();
      // "close" is a scope's instance, which may share its name with one of ours.
      if (event.type === "retire" && event.reason !== "close") watchdog.retired(event.key);
      // A circuit that is held open has no error. It rejects only if the container closes under it.
      if (event.type === "call:circuit" && event.circuit === "open" && event.error) {
        watchdog.checkNow(event.key).catch(() => {});
      }
      // The event can come from inside a build or a report, which must not be entered again.
      if (event.type === "circuit" && event.circuit === "half-open") {
        queueMicrotask(() => recovery.trialAllowed(event.key));
      }
      if (event.type === "unregister") {
        watchdog.forget(event.key);
        recovery.forget(event.key);
      }
    },
    { routine: false },
  );

  // Not unref'd: a process whose only socket has died must stay alive to open the next.
  const timer = setInterval(() => {
    // It rejects only if the container closes under it.
    watchdog.round().catch(() => {});
    recovery.round();
  }, intervalMs);

  function stop(): void {
    controller.abort();
    clearInterval(timer);
    unsubscribe();
  }

  return { stop, [Symbol.dispose]: stop };
}

function isOver(state: ContainerState): boolean {
  return state === "closing" || state === "closed";
}
