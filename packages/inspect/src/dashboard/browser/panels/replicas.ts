import { printable, type RegistrationInfo } from "@switchgear/core";
import { h } from "preact";
import type { Condition } from "../../../analysis/diagnosis.js";
import { formatDuration } from "../../../formats/duration.js";
import { badge } from "../condition.js";
import { count } from "../controls.js";

const states = {
  up: ["ready", "Up"],
  ejected: ["down", "Ejected"],
  trial: ["building", "On trial"],
} satisfies Record<string, [Condition, string]>;

/** As the client of an HTTP service describes it. */
interface Replica {
  url: string;
  state: keyof typeof states;
  inFlight: number;
  latencyMs: number | null;
  lastError: { message: string } | null;
}

interface Service {
  replicas: Replica[];
  lookupError?: { message: string } | null;
}

/** Any key can have details, so their shape is checked. */
export function serviceOf({ details }: RegistrationInfo): Service | undefined {
  const isReplica = (entry: Partial<Replica> | null) =>
    typeof entry?.url === "string" &&
    typeof entry.inFlight === "number" &&
    Object.hasOwn(states, String(entry.state));
  const replicas = details?.replicas;
  const fits = Array.isArray(replicas) && replicas.every(isReplica);
  return fits ? (details as unknown as Service) : undefined;
}

export function Replicas({ replicas, lookupError }: Service) {
  const up = replicas.filter(({ state }) => state === "up").length;
  const heads = ["Replica", "State", "In flight", "Latency"];
  return h(
    "table",
    { class: "replicas" },
    h(
      "caption",
      null,
      h("b", null, `Replicas: ${count(up)} of ${count(replicas.length)} up`),
      lookupError && h("small", null, `The last lookup failed: ${lookupError.message}`),
    ),
    h(
      "thead",
      null,
      h(
        "tr",
        null,
        heads.map((head) => h("th", { key: head, scope: "col" }, head)),
      ),
    ),
    h("tbody", null, replicas.map(row)),
  );
}

function row({ url, state, inFlight, latencyMs, lastError }: Replica) {
  const [condition, word] = states[state] as [Condition, string];
  const why = state !== "up" && lastError && h("small", null, lastError.message);
  return h(
    "tr",
    null,
    h("td", null, printable(url.replace(/^https?:\/\//, "")), why),
    h("td", null, badge(condition, word)),
    h("td", null, count(inFlight)),
    h("td", null, typeof latencyMs === "number" ? formatDuration(latencyMs) : "–"),
  );
}
