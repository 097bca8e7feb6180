import type { Container } from "@switchgear/core";
import { refuse } from "./services.js";
import { shop } from "./shop.js";

/** Makes one call on a partition of `payments`, however it ends. */
export const payIn = (container: Container, partition: string | null, work: () => unknown) =>
  container.call("payments", work, { partition: partition ?? undefined }).catch(() => undefined);

/** Fails the calls of each partition until it opens, beside a partition that is sound. */
export async function breakPartitions(
  container: Container,
  partitions: readonly (string | null)[],
  work: () => unknown = refuse,
) {
  const countOpen = () => container.select("payments")[0]?.policy?.calls?.partitions?.length ?? 0;
  for (const partition of partitions) {
    const before = countOpen();
    await payIn(container, "sound", () => 1);
    for (let calls = 0; countOpen() === before; calls++) {
      if (calls === 200) throw new Error(`The partition ${partition} did not open.`);
      await payIn(container, partition, work);
    }
  }
}

/** The shop, with these partitions of `payments` open for two minutes. */
export async function partlyFailingShop(...partitions: (string | null)[]): Promise<Container> {
  const container = shop();
  await breakPartitions(container, partitions);
  return container;
}

export const shards = (length: number) => Array.from({ length }, (_, index) => `shard-${index}`);
