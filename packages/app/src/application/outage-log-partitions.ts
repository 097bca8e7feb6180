import type { Container, ContainerEvent } from "@switchgear/core";
import type { Log } from "./log.js";

type PartitionEvent = Extract<ContainerEvent, { type: "call:partition" }>;

/** How many of a key's partitions the log calls open at one time, and newly open in a period. */
const MAX_NAMED = 5;
const PERIOD_MS = 60_000;
const MAX_NAME_LENGTH = 100;

/** What the log has said of one key's partitions. */
interface Account {
  /** The partitions whose opening was logged, and whose closing is therefore owed. */
  named: Set<string | null>;
  /** Whether the log has said that more are open than it names. */
  saidMore: boolean;
  period: { began: number; namings: number; saidMore: boolean };
}

/**
 * Returns a listener that logs partitions as they open and close. A key can have hundreds, and each
 * opens again at every failed trial, so only the first few are named.
 */
export function partitionLog(container: Container, log: Log): (event: ContainerEvent) => void {
  const accounts = new Map<string, Account>();

  const opened = ({ key, partition, error, at }: PartitionEvent) => {
    const fresh = { began: at, namings: 0, saidMore: false };
    const account = accounts.get(key) ?? { named: new Set(), saidMore: false, period: fresh };
    accounts.set(key, account);
    if (account.named.has(partition)) return;
    if (at - account.period.began >= PERIOD_MS) account.period = fresh;
    const { named, period } = account;
    if (named.size < MAX_NAMED && period.namings < MAX_NAMED) {
      named.add(partition);
      period.namings++;
      const cause = error ? [": ", error.message] : ["."];
      log("warn", `${key} has an open circuit for ${nameOf(partition)}`, ...cause);
    } else if (!account.saidMore && !period.saidMore) {
      account.saidMore = period.saidMore = true;
      log("warn", `${key} has more open partitions than are logged. registrations() lists them.`);
    }
  };

  const closed = ({ key, partition }: PartitionEvent) => {
    const account = accounts.get(key);
    if (account?.named.delete(partition)) {
      log("info", `${key} has a closed circuit for ${nameOf(partition)} again.`);
    }
    if (!account?.saidMore) return;
    // Cleared first: a guard closes its unused partitions as it is described, which comes back here.
    account.saidMore = false;
    account.saidMore = hasOpenPartitions(container, key);
    if (!account.saidMore) log("info", `${key} has no open partitions any more.`);
  };

  return (event) => {
    if (event.type === "unregister") accounts.delete(event.key);
    // A key that only a scope has may end without closing its partitions, and leave its account.
    if (event.type !== "call:partition" || container.keyNamed(event.key) === undefined) return;
    if (event.circuit === "open") opened(event);
    if (event.circuit === "closed") closed(event);
  };
}

function hasOpenPartitions(container: Container, name: string): boolean {
  const [info] = container.select(container.keyNamed(name) ?? []);
  return Boolean(info?.policy?.calls?.partitions?.length);
}

function nameOf(partition: string | null): string {
  if (partition === null) return "the calls that name no partition";
  const isLong = partition.length > MAX_NAME_LENGTH;
  return `partition ${JSON.stringify(isLong ? `${partition.slice(0, MAX_NAME_LENGTH)}…` : partition)}`;
}
