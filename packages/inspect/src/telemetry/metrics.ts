import { SwitchgearError, type Container, type ContainerEvent } from "@switchgear/core";
import type { Registry, RegistryContentType } from "prom-client";
import { type CallRecords, recordCallsByKey } from "./calls-by-key.js";
import type { Instruments } from "./instruments.js";

export type MetricsRegistry = Registry<RegistryContentType>;

/**
 * Adds the container's metrics to a prom-client registry that the application serves itself. They
 * count from the call, and are in the registry once it resolves, to the way to remove them. A key's
 * series go when it is unregistered, and a key that only a scope has gets none. Only the histogram
 * of call durations, which runs from 1 ms to 10 s, adds work to a call.
 */
export async function registerMetrics(
  container: Container,
  registry: MetricsRegistry,
): Promise<() => void> {
  checkRegistry(registry);
  const metrics = collectMetrics(container, { registry });
  await metrics.registry;
  return metrics.stop;
}

export function checkRegistry(registry: Partial<MetricsRegistry> | null | undefined): void {
  if (typeof registry?.getSingleMetric !== "function") {
    throw new SwitchgearError("INVALID_ARGUMENT", "registry must be a prom-client Registry.");
  }
  if (registry.getSingleMetric("switchgear_builds_total")) {
    throw new SwitchgearError(
      "INVALID_ARGUMENT",
      "This registry already has a container's metrics. Add them once, and give each container a registry of its own.",
    );
  }
}

export interface MetricsOptions {
  registry?: MetricsRegistry | undefined;
  healthTimeoutMs?: number | undefined;
  /** Records that the caller keeps, and stops, itself. */
  calls?: CallRecords | undefined;
}

/** Counts from now on, though prom-client is loaded in the background. */
export function collectMetrics(container: Container, options: MetricsOptions) {
  const earlier = container.registrations().filter((info) => info.builds > 0);
  const backlog: ContainerEvent[] = [];
  let instruments: Instruments | undefined;
  let stopped = false;
  const stopListening = container.on(
    (event) => (instruments ? instruments.record(event) : backlog.push(event)),
    { routine: false },
  );
  const calls = options.calls ?? recordCallsByKey(container);
  const stop = () => {
    stopped = true;
    stopListening();
    if (!options.calls) calls.stop();
    instruments?.remove();
    instruments = undefined;
  };

  const registry = import("./instruments.js").then(({ createInstruments }) => {
    if (options.registry) checkRegistry(options.registry);
    const created = createInstruments(container, earlier.splice(0), calls, options);
    instruments = created;
    for (const event of backlog.splice(0)) created.record(event);
    if (stopped) stop();
    return created.registry;
  });
  // Whoever asks for the metrics gets the error.
  registry.catch(stop);
  return { registry, stop };
}
