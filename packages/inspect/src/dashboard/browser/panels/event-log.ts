import { printable } from "@switchgear/core";
import { h } from "preact";
import type { Condition } from "../../../analysis/diagnosis.js";
import type { FeedEvent } from "../../../endpoint/event-feed.js";
import { formatDuration } from "../../../formats/duration.js";
import { namePartition } from "../../../formats/partitions.js";
import { reasonOf } from "../../../formats/reason.js";
import { mark } from "../condition.js";
import { note, panel, timeOfDay } from "../controls.js";

const circuitTones = { closed: "ready", open: "down", "half-open": "building" } as const;

export function EventLog({ events }: { events: FeedEvent[] }) {
  const lines = events.flatMap((event) => {
    const [tone, text, error] = narrate(event) ?? [];
    if (!tone) return [];
    return h(
      "li",
      null,
      h("time", null, timeOfDay(event.at)),
      mark(tone),
      h(
        "div",
        null,
        "key" in event && h("b", null, `${printable(event.key)} `),
        text,
        error &&
          h(
            "p",
            { class: "muted", title: error },
            reasonOf("key" in event ? event.key : "", error),
          ),
      ),
    );
  });
  return panel(
    "events",
    "Events",
    null,
    lines.length === 0
      ? note("Nothing has happened yet.")
      : h("ol", { class: "scroll", tabindex: 0 }, lines),
  );
}

/** The line for an event, unless a later one tells the same story. */
function narrate(event: FeedEvent): [tone: Condition, text: string, error?: string] | undefined {
  switch (event.type) {
    case "build:success":
      return ["ready", `built in ${formatDuration(event.durationMs)}`];
    case "build:failure":
      return event.error.key === null || event.error.key === event.key
        ? ["down", "failed to build", event.error.message]
        : ["affected", `failed because of ${printable(event.error.key)}`];
    case "build:abort":
      return ["idle", "was given up while building"];
    case "retry":
      return [
        "building",
        `failed attempt ${event.attempt}, next in ${formatDuration(event.delayMs)}`,
        event.error.message,
      ];
    case "circuit":
      return [circuitTones[event.circuit], `circuit is ${event.circuit}`];
    case "call:circuit":
      if (event.circuit !== "open")
        return [circuitTones[event.circuit], `call circuit is ${event.circuit}`];
      return event.error
        ? ["down", "call circuit is open", event.error.message]
        : ["held", "call circuit is held open"];
    case "call:partition": {
      const text = `partition ${namePartition(event.partition, 80)} is ${event.circuit}`;
      return event.circuit === "closed" ? ["ready", text] : ["partial", text, event.error?.message];
    }
    case "retire":
      return ["idle", `retired (${event.reason})`, event.error?.message];
    case "hook:failure":
      return ["down", `failed in its ${event.hook} hook`, event.error.message];
    case "notice":
      return [
        event.name === "rate_store_back" ? "ready" : "degraded",
        event.message,
        event.error?.message,
      ];
    case "unregister":
      return ["idle", "unregistered"];
    case "health":
      return [
        ({ up: "ready", degraded: "affected", down: "down" } as const)[event.report.status],
        `Health is ${event.report.status}`,
      ];
    case "state":
      return [event.state === "started" ? "ready" : "idle", `Container is ${event.state}`];
    case "dropped":
      return ["degraded", `${event.count} events were missed`];
    default:
      return undefined;
  }
}
