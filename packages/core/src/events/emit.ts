import type { ContainerEvent, EventDetail } from "../contract/events.js";
import type { ContainerState } from "../contract/reports.js";
import type { Mode } from "../contract/spec.js";
import { checkFunction, checkName } from "../errors/arguments.js";
import { describeError } from "../errors/error-info.js";
import { redact } from "../errors/redact.js";
import { outside } from "../model/frames.js";
import type { Instance } from "../model/instance.js";
import type { Registration } from "../model/registration.js";
import type { Listener, Scope } from "../model/scope.js";
import { ignore, isThenable } from "../timing/later.js";

/** Events about a container itself, which would mislead its parent's listeners. */
const LOCAL = ["register", "unregister", "health", "state"];

export function listen(scope: Scope, hear: Listener["hear"], routine: boolean): () => void {
  checkFunction("A listener", hear);
  const added = { hear, routine };
  const others = () => scope.listeners?.filter((other) => other !== added);
  setListeners(scope, [...(scope.listeners ?? []), added]);
  return () => setListeners(scope, others());
}

/** The list is replaced, never changed, so that a listener can stop while it is being called. */
export function setListeners(scope: Scope, listeners: Scope["listeners"]): void {
  const { hierarchy } = scope;
  const routine = (list: Scope["listeners"] = []) => list.filter((one) => one.routine).length;
  hierarchy.routineListeners += routine(listeners) - routine(scope.listeners);
  hierarchy.listeners += (listeners?.length ?? 0) - (scope.listeners?.length ?? 0);
  scope.listeners = listeners;
}

/** Whether anybody listens for the ordinary events of this instance's life. */
export function isHeard({ scope: { hierarchy }, registration, forwards }: Instance): boolean {
  return (
    (registration.perUse === true ? hierarchy.routineListeners : hierarchy.listeners) > 0 &&
    !forwards
  );
}

export function emit(scope: Scope, detail: EventDetail, isRoutine = false): void {
  if (scope.hierarchy.listeners === 0) return;
  // Completed in place: a spread would cost several times what the build did.
  const event = detail as ContainerEvent;
  event.at = Date.now();
  const bubbles = !LOCAL.includes(event.type);
  for (let next: Scope | undefined = scope; next; next = bubbles ? next.parent : undefined) {
    for (const { hear, routine } of next.listeners ?? []) {
      if (routine || !isRoutine) outside(() => tell(hear, event));
    }
  }
}

/** Calls a listener or an observer. Watching must never change what is watched. */
export function tell<T>(watcher: (news: T) => unknown, news: T): void {
  try {
    const result = watcher(news);
    if (isThenable(result)) result.then(undefined, ignore);
  } catch {
    // What it threw is its own affair.
  }
}

type About<Event> = Event extends { mode: Mode } ? Omit<Event, "key" | "mode"> : never;

export function emitAbout({ scope, registration }: Instance, detail: About<EventDetail>): void {
  const subject = { type: detail.type, key: registration.name, mode: registration.mode };
  const ordinary = "reason" in detail ? detail.reason === "close" : detail.type !== "build:failure";
  emit(scope, Object.assign(subject, detail), ordinary && registration.perUse);
}

export function announce(instance: Instance, type: "start" | "stop" | "dispose"): void {
  if (isHeard(instance)) emitAbout(instance, { type });
}

export function announceKey({ scope, name, mode }: Registration, type: "register" | "unregister") {
  if (scope.listeners !== undefined) emit(scope, { type, key: name, mode });
}

/** `context.notice()`. */
export function notice(scope: Scope, key: string, name: string, message: string, error: unknown) {
  checkName("A notice's name", name);
  checkName("A notice's message", message);
  emit(scope, {
    type: "notice",
    key,
    name,
    message: redact(message).slice(0, 2000),
    error: error === undefined ? null : describeError(error),
  });
}

export function setState(scope: Scope, state: ContainerState): void {
  const changed = scope.listeners !== undefined && scope.state !== state;
  scope.state = state;
  if (changed) emit(scope, { type: "state", state });
}
