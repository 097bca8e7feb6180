import type { Registry, RegistryContentType } from "prom-client";
import { ownTurn } from "../slicing/slices.js";
import { batchesOf } from "../slicing/steps.js";

const SAMPLES_A_TURN = 2_000;

interface Reading {
  values?: unknown[];
}

/** What prom-client 15 has beyond its types. */
interface Source {
  name: string;
  type: string;
  get(): Reading | Promise<Reading>;
  getForPromString?(): Promise<Reading>;
}
interface Writer {
  getMetricsAsString(metric: Pick<Source, "get">): Promise<string>;
}

/**
 * The parts of `registry.metrics()`, which would write every sample in one turn of the event loop.
 * The registry still writes each line, so its default labels and its format apply.
 */
export async function writeMetrics(registry: Registry<RegistryContentType>): Promise<string[]> {
  if (!canWriteInParts(registry)) return [await registry.metrics()];
  const isOpenMetrics = registry.contentType.startsWith("application/openmetrics-text");
  const sources = registry.getMetricsAsArray() as unknown as Source[];
  const readings = await Promise.all(
    sources.map(async (source) => {
      // As `metrics()` does: in this format, the suffix is the samples' and not the counter's.
      if (isOpenMetrics && source.type === "counter")
        source.name = source.name.replace(/_total$/, "");
      return source.getForPromString?.() ?? source.get();
    }),
  );

  const parts: string[] = [];
  let room = 0;
  for (const reading of readings) {
    const write = (values: unknown[]) =>
      registry.getMetricsAsString({ get: () => ({ ...reading, values }) });
    const heading = await write([]);
    if (parts.length > 0) parts.push(isOpenMetrics ? "\n" : "\n\n");
    parts.push(heading);
    for (const batch of batchesOf(reading.values ?? [], SAMPLES_A_TURN)) {
      if (batch.length > room) {
        await ownTurn();
        room = SAMPLES_A_TURN;
      }
      room -= batch.length;
      parts.push((await write(batch)).slice(heading.length));
    }
  }
  parts.push(isOpenMetrics ? "\n# EOF\n" : "\n");
  return parts;
}

/** Not a registry of another version, nor one whose `metrics()` the application has replaced. */
function canWriteInParts<Given extends object>(registry: Given): registry is Given & Writer {
  let owner: object | null = registry;
  while (owner && !Object.hasOwn(owner, "metrics")) owner = Reflect.getPrototypeOf(owner);
  return owner !== null && Object.hasOwn(owner, "getMetricsAsString");
}
