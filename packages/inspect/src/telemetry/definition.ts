import type { CircuitState } from "@switchgear/core";
import type { Gauge, Registry, RegistryContentType } from "prom-client";

/** Gives the configuration of the metric `switchgear_<suffix>`, by default with the label `key`. */
export type Define = (
  suffix: string,
  help: string,
  labelNames?: string[],
) => {
  name: string;
  help: string;
  labelNames: string[];
  registers: Registry<RegistryContentType>[];
};

/** Writes a circuit as three series, of which the current state's is 1. */
export function setState(gauge: Gauge, key: string, circuit: CircuitState): void {
  for (const state of ["closed", "open", "half-open"]) {
    gauge.set({ key, state }, Number(circuit === state));
  }
}
