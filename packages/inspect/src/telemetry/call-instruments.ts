import type { CallsInfo, RegistrationInfo } from "@switchgear/core";
import { callOutcomes } from "../analysis/call-outcomes.js";
import type { CallRecords } from "./calls-by-key.js";
import { addDerived, circuitSamples, sample, type Define, type Sample } from "./definition.js";
import { strategyMetrics } from "./strategy-metrics.js";

/** Adds the metrics of guarded calls. All but the histogram are read from the guards' own totals. */
export function addCallInstruments(
  define: Define,
  registrations: { read(): Promise<readonly RegistrationInfo[]> },
  { byKey }: CallRecords,
): void {
  const add = (
    type: "counter" | "gauge",
    definition: ReturnType<Define>,
    samplesOf: (key: string, calls: CallsInfo) => Sample[],
  ) =>
    addDerived(type, definition, registrations, ({ key, policy }) =>
      policy?.calls ? samplesOf(key, policy.calls) : [],
    );

  add("counter", define("calls_total", "Guarded calls, by how they ended."), (key, calls) =>
    callOutcomes.map((outcome) => sample(calls[outcome], { key, outcome })),
  );
  for (const [type, suffix, field, help] of [
    ["counter", "call_retries_total", "retried", "Attempts of calls that followed a failure."],
    ["counter", "call_fallbacks_total", "fallbacks", "Calls that were given to their fallback."],
    [
      "gauge",
      "calls_in_flight",
      "inFlight",
      "Attempts that hold a place, abandoned work included.",
    ],
    ["gauge", "calls_waiting", "waiting", "Calls that wait for a place."],
    [
      "gauge",
      "call_limit",
      "limit",
      "How many attempts may run at once. Absent if there is no limit.",
    ],
  ] as const) {
    add(type, define(suffix, help), (key, { [field]: value }) =>
      value === null ? [] : [sample(value, { key })],
    );
  }
  add(
    "gauge",
    define("call_circuit_state", "1 for the state that a key's call circuit is in."),
    (key, { circuit }) => circuitSamples(key, circuit),
  );

  for (const { type, suffix, help, read } of strategyMetrics) {
    add(type, define(suffix, help), (key, calls) => {
      const value = read(calls);
      return value === undefined ? [] : [sample(value, { key })];
    });
  }

  const histogram = define(
    "call_duration_seconds",
    "Time that guarded calls took, with waiting and retries. Refusals are left out.",
  );
  const reset = () => byKey.forEach((records) => (records.durations = undefined));
  addDerived(
    "histogram",
    histogram,
    { read: () => [...byKey], reset },
    ([key, { durations }]) => durations?.samples(histogram.name, key) ?? [],
  );
}
