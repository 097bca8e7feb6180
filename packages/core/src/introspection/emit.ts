import { checkFunction, checkName } from "../errors/arguments.js";
import { describeError } from "../errors/error-info.js";
import { redact } from "../errors/redact.js";
import type { Instance } from "../model/instance.js";
import { dropPlans } from "../model/scope.js";
import type { Scope } from "../model/scope.js";
import type { Mode } from "../registry/spec.js";
import { outside } from "../resolution/ambient.js";
import { ignore, isThenable } from "../timing/later.js";
import type { ContainerEvent, EventDetail } from "./events.js";
import type { ContainerState } from "./reports.js";

/** Events about a container itself, which would mislead its parent's listeners. */
const LOCAL = ["register", "unregister", "health", "state"];
const PER_USE = ["transient", "scoped", "pooled"];

/** One call of `on`. The same function can be added twice, and is then removed once at a time. */
export interface Listener {
  readonly hear: (event: ContainerEvent) => unknown;
  readonly routine: boolean;
}

export function listen(scope: Scope, hear: Listener["hear"], routine: boolean): () => void {
  checkFunction("A listener", hear);
  const added = { hear, routine };
  setListeners(scope, [...(scope.listeners ?? []), added]);
  return () =>
    setListeners(
      scope,
      scope.listeners?.filter((other) => other !== added),
    );
}

/** The list is replaced, never changed, so that a listener can stop while it is being called. */
export function setListeners(scope: Scope, listeners: Scope["listeners"]): void {
  const { family } = scope;
  const routine = (list: Scope["listeners"] = []) => list.filter((one) => one.routine).length;
  const change = routine(listeners) - routine(scope.listeners);
  if (change !== 0) dropPlans(scope);
  family.routineListeners += change;
  family.listeners += (listeners?.length ?? 0) - (scope.listeners?.length ?? 0);
  scope.listeners = listeners;
}

/** Whether anybody listens for the ordinary events of this instance's life. */
export function isHeard({ scope: { family }, registration, proxy }: Instance): boolean {
  return !proxy && (registration.shared ? family.listeners : family.routineListeners) > 0;
}

function isRoutine(event: EventDetail): boolean {
  if (!("mode" in event) || !PER_USE.includes(event.mode)) return false;
  if (event.type === "retire") return event.reason === "close";
  return event.type !== "build:failure" && !LOCAL.includes(event.type);
}

export function emit(scope: Scope, detail: EventDetail): void {
  if (scope.family.listeners === 0) return;
  // Completed in place: a spread would cost several times what the build did.
  const event = detail as ContainerEvent;
  event.at = Date.now();
  const bubbles = !LOCAL.includes(event.type);
  for (let next: Scope | undefined = scope; next; next = bubbles ? next.parent : undefined) {
    for (const { hear, routine } of next.listeners ?? []) {
      if (!routine && isRoutine(event)) continue;
      try {
        const result = outside(() => hear(event));
        if (isThenable(result)) result.then(undefined, ignore);
      } catch {
        // Watching must never change what is watched.
      }
    }
  }
}

type About<Event> = Event extends { mode: Mode } ? Omit<Event, "key" | "mode"> : never;

export function emitAbout({ scope, registration }: Instance, detail: About<EventDetail>): void {
  const subject = { type: detail.type, key: registration.name, mode: registration.mode };
  emit(scope, Object.assign(subject, detail));
}

export function announce(instance: Instance, type: "start" | "stop" | "dispose"): void {
  if (isHeard(instance)) emitAbout(instance, { type });
}

/** `context.notice()`. */
export function notice(instance: Instance, name: string, message: string, error: unknown): void {
  checkName("A notice's name", name);
  checkName("A notice's message", message);
  emit(instance.scope, {
    type: "notice",
    key: instance.registration.name,
    name,
    message: redact(message).slice(0, 2000),
    error: error === undefined ? null : describeError(error),
  });
}

export function setState(scope: Scope, state: ContainerState): void {
  if (scope.state === state) return;
  scope.state = state;
  if (scope.listeners !== undefined) emit(scope, { type: "state", state });
}
