import type { ContainerEvent } from "@switchgear/core";
import type { Mood } from "./stage.js";

/** What the story says of an event, if anything. */
export function narrate(event: ContainerEvent): [Mood, string, string] | undefined {
  if (!("key" in event)) return undefined;
  const { key } = event;
  const isConnection = key === "database" || key === "messaging";
  const isService = key === "worker" || key === "notifier";

  switch (event.type) {
    case "start":
      return ["good", key, isService ? "started" : "listening"];
    case "stop":
      return isService ? ["note", key, "stopped, because it was built on that"] : undefined;
    case "retry":
      return ["bad", key, `attempt ${event.attempt} failed; backing off for ${event.delayMs} ms`];
    case "circuit":
      if (event.circuit === "open") return ["bad", key, "circuit open: too many failures in a row"];
      if (event.circuit === "closed") return ["good", key, "circuit closed"];
      return ["note", key, "circuit half-open: one trial is allowed"];
    case "call:circuit":
      if (key !== "mailer") return undefined;
      if (event.circuit === "open") return ["bad", key, "call circuit open: calls fail at once"];
      if (event.circuit === "closed") return ["good", key, "call circuit closed"];
      return ["note", key, "call circuit half-open: one trial is allowed"];
    case "notice":
      if (event.name === "replica_ejected") return ["bad", key, event.message];
      return event.name === "replica_returned" ? ["good", key, event.message] : undefined;
    case "build:success":
      return isConnection ? ["good", key, "connected"] : undefined;
    case "retire":
      return isConnection ? ["bad", key, "connection lost"] : undefined;
  }
}
