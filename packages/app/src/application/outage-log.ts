import {
  isSecretName,
  printable,
  type Container,
  type ContainerEvent,
  type RegistrationInfo,
} from "@switchgear/core";
import type { Log } from "./log.js";
import { partitionLog } from "./outage-log-partitions.js";

type CircuitEvent = ContainerEvent & { type: "circuit" | "call:circuit" };

/** Logs outages and recoveries: a line for each thing that happens to the key at fault. */
export function logOutages(container: Container, write: Log): void {
  const log: Log = (level, ...parts) => write(level, ...parts.map(printable));
  const troubled = new Set<string>();
  /**
   * The keys that are held open or whose call circuit is not closed, with the kinds of trouble logged
   * since. Each failed trial can bring the same check, death and rebuild again, which is no news.
   */
  const refusing = new Map<string, Set<string>>();

  const describe = (key: string) => container.select((info) => info.key === key)[0];
  const warn = (key: string, kind: string, trouble: string) => {
    const logged = refusing.get(key);
    if (logged?.has(kind)) return;
    logged?.add(kind);
    log("warn", `${key} ${trouble}`);
  };
  const warnUntilBuilt = (key: string, kind: string, trouble: string) => {
    troubled.add(key);
    warn(key, kind, trouble);
  };
  const warnUntilClosed = (key: string, kind: string, trouble: string) => {
    if (!refusing.has(key)) refusing.set(key, new Set());
    warn(key, kind, trouble);
  };
  const warnIfDown = (info: RegistrationInfo | undefined) => {
    if (info?.state === "failed" && info.lastError?.key === info.key)
      warnUntilBuilt(info.key, "down", `is down. ${info.lastError.message}`);
  };

  const opened = (event: CircuitEvent) => {
    const { key } = event;
    const policy = describe(key)?.policy;
    if (policy?.held) warnUntilClosed(key, "held", "is held open.");
    else if (event.type === "circuit") warnUntilBuilt(key, event.type, "has an open circuit.");
    // Not for a key that only a scope has, which may end without closing its circuit.
    else if (policy && event.error)
      warnUntilClosed(key, event.type, `has an open call circuit: ${event.error.message}`);
  };
  const closed = (key: string, type: CircuitEvent["type"]) => {
    const logged = refusing.get(key);
    if (!logged || (type === "circuit" && !logged.has("held"))) return;
    refusing.delete(key);
    const news = logged.has("held")
      ? "is no longer held open."
      : "has a closed call circuit again.";
    log("info", `${key} ${news}`);
  };

  const logPartitions = partitionLog(container, log);
  const hear = (event: ContainerEvent) => {
    logPartitions(event);
    const trouble = troubleIn(event);
    if (trouble && "key" in event) warnUntilBuilt(event.key, event.type, trouble);
    if (event.type === "notice") {
      const cause = event.error ? ` Cause: ${event.error.message}` : "";
      // Never `token: …`, which redaction would take for a secret and its value.
      const subject = isSecretName(event.key) ? `${event.key} reports` : event.key;
      const level = event.name === "rate_store_back" ? "info" : "warn";
      log(level, `${subject}: ${event.message}${cause}`);
    }
    if (event.type === "circuit" || event.type === "call:circuit") {
      if (event.circuit === "open") opened(event);
      if (event.circuit === "closed") closed(event.key, event.type);
    }
    // A failure that ends the start is reported by whoever started it; the others, once it is over.
    if (event.type === "state" && event.state === "started")
      container.registrations().forEach(warnIfDown);
    if (event.type === "build:failure" && container.state === "started" && isOwnFailure(event))
      warnIfDown(describe(event.key));
    // A client that connects lazily always builds, so only its call circuit can tell that it is up.
    if (event.type === "build:success" && troubled.delete(event.key) && !refusing.has(event.key))
      log("info", `${event.key} is up.`);
    // A replacement is not held, and no event of its circuit says so.
    if (event.type === "register") closed(event.key, "circuit");
    if (event.type === "unregister") {
      troubled.delete(event.key);
      refusing.delete(event.key);
    }
  };
  container.on(hear, { routine: false });
}

function troubleIn(event: ContainerEvent): string | undefined {
  switch (event.type) {
    case "retry":
      return `failed attempt ${event.attempt}: ${event.error.message}`;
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
