import type { CallsInfo, RegistrationInfo } from "@switchgear/core";
import { Counter, Gauge, type Metric } from "prom-client";
import { callOutcomes } from "../analysis/call-outcomes.js";
import type { CallDurations } from "./call-durations.js";
import { setState, type Define } from "./definition.js";

/** Adds the metrics of guarded calls. All but the histogram are read from the guards' own totals. */
export function addCallInstruments(
  define: Define,
  registrations: () => readonly RegistrationInfo[],
  durations: Map<string, CallDurations>,
): void {
  const collecting = <Instrument extends Counter | Gauge>(
    write: (instrument: Instrument, key: string, calls: CallsInfo) => void,
  ) =>
    function collect(this: Instrument) {
      this.reset();
      for (const { key, policy } of registrations()) {
        if (policy?.calls) write(this, key, policy.calls);
      }
    };

  new Counter({
    ...define("calls_total", "Guarded calls, by how they ended.", ["key", "outcome"]),
    collect: collecting<Counter>((counter, key, calls) => {
      for (const outcome of callOutcomes) counter.inc({ key, outcome }, calls[outcome]);
    }),
  });
  for (const [suffix, field, help] of [
    ["call_retries_total", "retried", "Attempts of calls after the first."],
    ["call_fallbacks_total", "fallbacks", "Calls that were given to their fallback."],
  ] as const) {
    new Counter({
      ...define(suffix, help),
      collect: collecting<Counter>((counter, key, calls) => counter.inc({ key }, calls[field])),
    });
  }
  for (const [suffix, field, help] of [
    ["calls_in_flight", "inFlight", "Attempts that hold a place, abandoned work included."],
    ["calls_waiting", "waiting", "Calls that wait for a place."],
    ["call_limit", "limit", "How many attempts may run at once. Absent if there is no limit."],
  ] as const) {
    new Gauge({
      ...define(suffix, help),
      collect: collecting<Gauge>((gauge, key, { [field]: value }) => {
        if (value !== null) gauge.set({ key }, value);
      }),
    });
  }
  new Gauge({
    ...define("call_circuit_state", "1 for the state that a key's call circuit is in.", [
      "key",
      "state",
    ]),
    collect: collecting<Gauge>((gauge, key, { circuit }) => setState(gauge, key, circuit)),
  });

  const { name, help, registers } = define(
    "call_duration_seconds",
    "Time that guarded calls took, with waiting and retries. Refusals are left out.",
  );
  const histogram = {
    name,
    help,
    type: "histogram",
    aggregator: "sum",
    reset: () => durations.clear(),
    get() {
      const values = [...durations].flatMap(([key, one]) => one.samples(name, key));
      return Promise.resolve({ name, help, type: this.type, aggregator: this.aggregator, values });
    },
  };
  // A registry takes any object of this shape, though its types name only prom-client's classes.
  for (const registry of registers) registry.registerMetric(histogram as unknown as Metric);
}
