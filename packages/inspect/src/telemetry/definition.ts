import type { CircuitState } from "@switchgear/core";
import type { Metric, Registry, RegistryContentType } from "prom-client";
import { inSlices } from "../slicing/slices.js";
import { flatMapEach } from "../slicing/steps.js";

interface Definition {
  name: string;
  help: string;
  labelNames: string[];
  registers: Registry<RegistryContentType>[];
}

/** Gives the configuration of the metric `switchgear_<suffix>`, by default with the label `key`. */
export type Define = (suffix: string, help: string, labelNames?: string[]) => Definition;

export interface Sample {
  metricName?: string;
  labels: Record<string, string | number>;
  value: number;
}

/**
 * Adds a metric whose samples are derived at each scrape, in slices. prom-client's own classes keep
 * their samples, which two scrapes that pause would both add to.
 */
export function addDerived<Item>(
  type: "counter" | "gauge" | "histogram",
  { name, help, registers }: Definition,
  source: { read(): Iterable<Item> | Promise<Iterable<Item>>; reset?(): void },
  samplesOf: (item: Item) => Sample[],
): void {
  const metric = {
    name,
    help,
    type,
    aggregator: "sum",
    reset: () => source.reset?.(),
    async get() {
      const values = await inSlices(flatMapEach(await source.read(), samplesOf));
      // A registry in the OpenMetrics format renames its counters.
      return { help, name: this.name, type, values, aggregator: this.aggregator };
    },
  };
  // A registry takes any object of this shape, though its types name only prom-client's classes.
  for (const registry of registers) registry.registerMetric(metric as unknown as Metric);
}

export const sample = (value: number, labels: Sample["labels"]): Sample => ({ value, labels });

/** A circuit as three series, of which the current state's is 1. */
export const circuitSamples = (key: string, circuit: CircuitState) =>
  ["closed", "open", "half-open"].map((state) => sample(Number(circuit === state), { key, state }));
