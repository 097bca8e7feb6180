import {
  isSecretName,
  redactJson,
  type Container,
  type ContainerState,
  type RegistrationInfo,
  type Steps,
} from "@switchgear/core";
import { oneOf } from "../formats/one-of.js";
import { reportsOf } from "../slicing/reports.js";
import { mapEach } from "../slicing/steps.js";

/** The answer of `/registrations`. */
export interface RegistrationsReport {
  /** Describes the whole container, whatever the filters. */
  summary: {
    /** The endpoint's `name` option. */
    name: string | null;
    state: ContainerState;
    /** Whether the endpoint takes actions. */
    actions: boolean;
    total: number;
    idle: number;
    building: number;
    ready: number;
    failed: number;
    openCircuits: number;
  };
  registrations: RegistrationInfo[];
}

const states = ["idle", "building", "ready", "failed"] as const;

/** Lists the registrations that have any of the tags and any of the states that `query` names. */
export function* listRegistrations(
  container: Container,
  { name, actions }: { name: string | null; actions: boolean },
  query: URLSearchParams,
): Steps<RegistrationsReport> {
  const tags = query.getAll("tag");
  const wanted = query
    .getAll("state")
    .flatMap((list) => list.split(","))
    .map((state) => oneOf("state", state, states));

  const all = yield* reportsOf(container).registrations();
  const counts = { idle: 0, building: 0, ready: 0, failed: 0, openCircuits: 0 };
  for (const { state, policy } of all) {
    counts[state]++;
    if (policy?.circuit === "open") counts.openCircuits++;
  }
  const chosen = all
    .filter((info) => wanted.length === 0 || wanted.includes(info.state))
    .filter((info) => tags.length === 0 || tags.some((tag) => info.tags.includes(tag)));
  return {
    summary: { name, state: container.state, actions, total: all.length, ...counts },
    registrations: yield* mapEach(chosen, withoutSecrets),
  };
}

/** Core leaves `meta` and `details` as they were given, and a URL is a natural thing to put there. */
export function withoutSecrets(info: RegistrationInfo): RegistrationInfo {
  const { meta, details } = info;
  return { ...info, meta: redacted(meta), ...(details && { details: redacted(details) }) };
}

function redacted(data: Record<string, unknown>): Record<string, unknown> {
  if (Object.keys(data).length === 0) return data;
  // A list or an object under a secret's name goes whole, since its own names may be the secrets.
  const json = JSON.stringify(data, (name, value: unknown) =>
    typeof value === "object" && value !== null && isSecretName(name) ? "***" : value,
  );
  return JSON.parse(redactJson(json)) as typeof data;
}
