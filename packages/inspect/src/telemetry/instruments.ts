import type { Container, ContainerEvent, RegistrationInfo } from "@switchgear/core";
import { Counter, Histogram, Registry, type RegistryContentType } from "prom-client";
import { checkHealth } from "../analysis/health-round.js";
import { reportsOf } from "../slicing/reports.js";
import { inSlices } from "../slicing/slices.js";
import { addCallInstruments } from "./call-instruments.js";
import type { CallRecords } from "./calls-by-key.js";
import { addDerived, circuitSamples, sample, type Define } from "./definition.js";

export type Instruments = ReturnType<typeof createInstruments>;

/** The Prometheus metrics of one container, starting from the builds in `earlier`. */
export function createInstruments(
  container: Container,
  earlier: readonly RegistrationInfo[],
  calls: CallRecords,
  options: {
    registry?: Registry<RegistryContentType> | undefined;
    healthTimeoutMs?: number | undefined;
  },
) {
  const registry: Registry<RegistryContentType> = options.registry ?? new Registry();
  const names: string[] = [];
  const define: Define = (suffix, help, labelNames = ["key"]) => {
    const name = `switchgear_${suffix}`;
    names.push(name);
    return { name, help, labelNames, registers: [registry] };
  };
  // A scrape asks every metric in one turn, so they share one description of the keys.
  let described: Promise<RegistrationInfo[]> | undefined;
  const registrations = {
    read() {
      // Not `queueMicrotask`, which Jest's fake timers hold back.
      if (!described) void Promise.resolve().then(() => (described = undefined));
      return (described ??= inSlices(reportsOf(container).registrations()));
    },
  };
  const health = () => checkHealth(container, options.healthTimeoutMs);

  // Read from the container's own count, so that a build on every request costs no event.
  addDerived(
    "counter",
    define("builds_total", "Successful builds."),
    registrations,
    ({ key, builds }) => (builds > 0 ? [sample(builds, { key })] : []),
  );
  const failures = new Counter(
    define("build_failures_total", "Builds that failed, after retries."),
  );
  const retries = new Counter(define("retries_total", "Failed attempts that were tried again."));
  const notices = new Counter(
    define("notices_total", "Trouble that a component dealt with itself.", ["key", "name"]),
  );
  const noticeNames = new Set<string>();
  const duration = new Histogram({
    ...define("build_duration_seconds", "Time that successful builds of lazy and eager keys took."),
    buckets: [0.001, 0.01, 0.1, 0.5, 1, 5, 30],
  });
  addDerived(
    "gauge",
    define("circuit_state", "1 for the state that a key's circuit is in."),
    registrations,
    ({ key, policy }) => (policy ? circuitSamples(key, policy.circuit) : []),
  );
  addDerived(
    "gauge",
    define("circuit_held", "1 while a key's circuits are held open, else 0."),
    registrations,
    ({ key, policy }) => (policy ? [sample(policy.held ? 1 : 0, { key })] : []),
  );
  addCallInstruments(define, registrations, calls);
  addDerived(
    "gauge",
    define("health_status", "1 for the container's health."),
    { read: async () => [await health()] },
    (report) =>
      ["up", "degraded", "down"].map((status) =>
        sample(Number(report.status === status), { status }),
      ),
  );
  addDerived(
    "gauge",
    define("component_up", "1 if a key is up, 0 if it is down. Absent while it is idle."),
    { read: async () => (await health()).components },
    ({ key, status }) => (status === "idle" ? [] : [sample(Number(status === "up"), { key })]),
  );

  for (const { key, buildMs } of earlier) {
    if (buildMs !== null) duration.observe({ key }, buildMs / 1000);
  }

  // A key that only a scope has would leave a series behind that nothing ever removes.
  const isOwn = (key: string) => container.keyNamed(key) !== undefined;

  return {
    registry,
    record(event: ContainerEvent): void {
      if (!("key" in event)) return;
      const { key } = event;
      if (event.type === "unregister") {
        for (const metric of [failures, retries, duration]) metric.remove({ key });
        for (const name of noticeNames) notices.remove({ key, name });
      } else if (event.type === "build:success" && isOwn(key)) {
        duration.observe({ key }, event.durationMs / 1000);
      } else if (event.type === "build:failure" && isOwn(key)) {
        failures.inc({ key });
      } else if (event.type === "retry" && isOwn(key)) {
        retries.inc({ key });
      } else if (event.type === "notice" && isOwn(key)) {
        noticeNames.add(event.name);
        notices.inc({ key, name: event.name });
      }
    },
    remove(): void {
      for (const name of names) registry.removeSingleMetric(name);
    },
  };
}
