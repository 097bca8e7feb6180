import type { ContainerState, HealthReport, PartitionInfo } from "@switchgear/core";
import { diagnose } from "../analysis/diagnosis.js";
import { nextTrialMs, openPartitions } from "../analysis/partitions.js";
import type { RegistrationsReport } from "../endpoint/listing.js";
import { alignColumns } from "../formats/columns.js";
import { formatDuration } from "../formats/duration.js";
import { countPartitions, namePartition } from "../formats/partitions.js";
import { shorten } from "../formats/shorten.js";
import { reasonOf } from "../formats/reason.js";
import { atOnce } from "../slicing/steps.js";
import type { Outcome } from "./command.js";
import { connect, parseObject, RemoteError, type Remote } from "./remote.js";

const MAX_INCIDENT_LINES = 5;
const MAX_NAMED_PARTITIONS = 3;

interface ServiceStatus {
  url: string;
  name: string | null;
  status: HealthReport["status"] | RemoteError["status"];
  state: ContainerState | null;
  total: number | null;
  ready: number | null;
  incidents: {
    key: string;
    message: string | null;
    affected: string[];
    circuit: string | null;
    retryAfterMs: number | null;
    callCircuit: string | null;
    callRetryAfterMs: number | null;
    held: boolean;
    /** Whether all that is wrong is that some of its partitions are open. */
    partial: boolean;
    partitions: PartitionInfo[];
  }[];
  /** Why there was no answer. */
  error: string | null;
}

/** `switchgear status`. */
export async function status(
  urls: string[],
  { strict, timeoutMs }: { strict?: boolean; timeoutMs: number },
): Promise<Outcome> {
  const remotes = urls.map((url) => connect(url, timeoutMs));
  const services = await Promise.all(remotes.map(ask));
  const ok = services.every(
    ({ status, state }) =>
      (status === "up" || (status === "degraded" && !strict)) &&
      // `idle` passes: a container that is only ever resolved from is never started.
      (state === "started" || state === "idle"),
  );
  const header = ["SERVICE", "STATUS", "STATE", "READY", "PROBLEM"];
  return {
    code: ok ? 0 : 1,
    data: { ok, services },
    text: atOnce(alignColumns([header, ...services.flatMap(toRows)])).join(""),
  };
}

async function ask({ url, read }: Remote): Promise<ServiceStatus> {
  try {
    const [report, health] = (await Promise.all([read("registrations"), read("health")])).map(
      parseObject,
    ) as [RegistrationsReport, HealthReport];
    if (!Array.isArray(report.registrations) || !Array.isArray(health.components)) {
      throw new RemoteError("The answer is not from a Switchgear endpoint.");
    }
    const { name, state, total, ready } = report.summary;
    const diagnosis = diagnose(report.registrations, health);
    const incidents = diagnosis.incidents.map(({ info, error, affected }) => ({
      key: info.key,
      message: error?.message ?? null,
      affected,
      circuit: info.policy?.circuit ?? null,
      retryAfterMs: info.policy?.retryAfterMs ?? null,
      callCircuit: info.policy?.calls?.circuit ?? null,
      callRetryAfterMs: info.policy?.calls?.retryAfterMs ?? null,
      held: info.policy?.held ?? false,
      partial: diagnosis.conditionOf(info) === "partial",
      partitions: openPartitions(info),
    }));
    return { url, name, status: health.status, state, total, ready, incidents, error: null };
  } catch (error) {
    const { status, message } =
      error instanceof RemoteError ? error : new RemoteError("The answer could not be read.");
    return {
      url,
      name: null,
      status,
      state: null,
      total: null,
      ready: null,
      incidents: [],
      error: message,
    };
  }
}

function describeIncident(incident: ServiceStatus["incidents"][number]): string {
  const { key, message, affected, circuit, retryAfterMs, callCircuit, callRetryAfterMs, held } =
    incident;
  const circuits = [
    circuit === "open" && "circuit open",
    retryAfterMs && `next try in ${formatDuration(retryAfterMs)}`,
    callCircuit !== null && callCircuit !== "closed" && `call circuit ${callCircuit}`,
    callRetryAfterMs && `next trial in ${formatDuration(callRetryAfterMs)}`,
  ];
  const facts = [
    affected.length > 0 && `${affected.length} affected`,
    ...(held ? [message !== null && "held open"] : circuits),
    ...partitionFacts(incident),
  ].filter(Boolean);
  const reason = shorten(reasonOf(key, message ?? (held ? "held open" : "failed")), 120);
  return `${key}: ${reason}${facts.length > 0 ? ` (${facts.join(", ")})` : ""}`;
}

function partitionFacts({ partial, partitions }: ServiceStatus["incidents"][number]): string[] {
  if (partitions.length === 0) return [];
  // The key's graver trouble needs the room, and decides when the key is tried again.
  if (!partial) return [countPartitions(partitions)];
  const named = partitions.slice(0, MAX_NAMED_PARTITIONS);
  const names = named.map(({ partition }) => namePartition(partition, 40)).join(", ");
  const more = partitions.length - named.length;
  const waitMs = nextTrialMs(partitions);
  return [
    "partly failing",
    `${countPartitions(partitions)}: ${names}${more > 0 ? ` and ${more} more` : ""}`,
    waitMs > 0 ? `next trial in ${formatDuration(waitMs)}` : "on trial",
  ];
}

function toRows({
  url,
  name,
  status,
  state,
  total,
  ready,
  incidents,
  error,
}: ServiceStatus): string[][] {
  const problems = incidents.slice(0, MAX_INCIDENT_LINES).map(describeIncident);
  if (incidents.length > problems.length)
    problems.push(`and ${incidents.length - problems.length} more`);
  const [first = error ?? "-", ...rest] = problems;
  return [
    [
      name === null ? url : `${name} (${new URL(url).host})`,
      status,
      state ?? "-",
      total === null ? "-" : `${ready}/${total}`,
      first,
    ],
    ...rest.map((problem) => ["", "", "", "", problem]),
  ];
}
