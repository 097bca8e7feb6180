import type { Container, ContainerEvent, RegistrationInfo } from "@switchgear/core";
import type { Log } from "./log.js";

/** Logs outages and recoveries: a line for each thing that happens to the key at fault. */
export function logOutages(container: Container, log: Log): void {
  const troubled = new Set<string>();
  const warn = (key: string, trouble: string) => {
    troubled.add(key);
    log("warn", `${key} ${trouble}`);
  };
  const warnIfDown = ({ key, state, lastError }: RegistrationInfo) => {
    if (state === "failed" && lastError?.key === key) warn(key, `is down. ${lastError.message}`);
  };

  const hear = (event: ContainerEvent) => {
    const trouble = troubleIn(event);
    if (trouble && "key" in event) warn(event.key, trouble);
    // A failure that ends the start is reported by whoever started it; the others, once it is over.
    if (event.type === "state" && event.state === "started")
      container.registrations().forEach(warnIfDown);
    if (event.type === "build:failure" && container.state === "started" && isOwnFailure(event)) {
      container.select(({ key }) => key === event.key).forEach(warnIfDown);
    }
    if (event.type === "build:success" && troubled.delete(event.key))
      log("info", `${event.key} is up.`);
    if (event.type === "unregister") troubled.delete(event.key);
  };
  container.on(hear, { routine: false });
}

function troubleIn(event: ContainerEvent): string | undefined {
  switch (event.type) {
    case "retry":
      return `failed attempt ${event.attempt}: ${event.error.message}`;
    case "circuit":
      return event.circuit === "open" ? "has an open circuit." : undefined;
    case "hook:failure":
      return `failed in its ${event.hook} hook: ${event.error.message}`;
    case "retire":
      return event.error?.key === event.key ? `died: ${event.error.message}` : undefined;
  }
}

/** A refusal is no news, and what fails for one request is that request's to report. */
function isOwnFailure({ key, mode, error }: ContainerEvent & { type: "build:failure" }): boolean {
  return (
    (mode === "lazy" || mode === "eager") && error.key === key && error.code !== "CIRCUIT_OPEN"
  );
}
