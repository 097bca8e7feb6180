import type { ErrorInfo, PartitionInfo, RegistrationInfo } from "@switchgear/core";

/** The key's partitions that are open or half-open. An older service reports none. */
export function openPartitions({ policy }: RegistrationInfo): PartitionInfo[] {
  return policy?.calls?.partitions ?? [];
}

/** One failure to stand for all, where there is room for only one. */
export function firstError(partitions: readonly PartitionInfo[]): ErrorInfo | null {
  return partitions.find(({ error }) => error !== null)?.error ?? null;
}

/** The time until the first of the partitions lets a trial through, or 0 if one does already. */
export function nextTrialMs(partitions: readonly PartitionInfo[]): number {
  return Math.min(...partitions.map(({ retryAfterMs }) => retryAfterMs ?? 0));
}
