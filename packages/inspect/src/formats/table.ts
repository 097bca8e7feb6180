import type { CircuitState, ErrorInfo, RegistrationInfo, Steps } from "@switchgear/core";
import { firstError, openPartitions } from "../analysis/partitions.js";
import { atOnce, mapEach } from "../slicing/steps.js";
import { alignColumns } from "./columns.js";
import { formatDuration } from "./duration.js";
import { countPartitions } from "./partitions.js";

/**
 * Registrations as a text table, one line each, safe to print to a terminal. It has a column for the
 * call circuit, which also counts open partitions, if any of them guards calls.
 */
export function formatTable(registrations: readonly RegistrationInfo[]): string {
  return atOnce(writeTable(registrations)).join("");
}

export function* writeTable(registrations: readonly RegistrationInfo[]): Steps<string[]> {
  const guarded = registrations.some(({ policy }) => policy?.calls);
  const circuits = <Cell>(build: Cell, calls: Cell) => (guarded ? [build, calls] : [build]);
  return yield* alignColumns([
    [
      "KEY",
      "MODE",
      "STATE",
      ...circuits("CIRCUIT", "CALL CIRCUIT"),
      "BUILDS",
      "BUILD TIME",
      "DEPENDENCIES",
      "LAST ERROR",
    ],
    ...(yield* mapEach(registrations, (info) => [
      info.key,
      info.mode,
      info.state,
      ...circuits(circuitCell(info, info.policy?.circuit), callCircuitCell(info)),
      String(info.builds),
      info.buildMs === null ? "-" : formatDuration(info.buildMs),
      info.dependencies.join(", ") || "-",
      errorOf(info)?.message ?? "-",
    ])),
  ]);
}

function circuitCell({ policy }: RegistrationInfo, circuit: CircuitState | undefined): string {
  return circuit && policy?.held ? `${circuit} (held)` : (circuit ?? "-");
}

function callCircuitCell(info: RegistrationInfo): string {
  const cell = circuitCell(info, info.policy?.calls?.circuit);
  const partitions = openPartitions(info);
  return partitions.length > 0 ? `${cell}, ${countPartitions(partitions)}` : cell;
}

/** The last error stays after a recovery, so it may be older than a call circuit's or a partition's. */
function errorOf(info: RegistrationInfo): ErrorInfo | null {
  if (info.state === "failed") return info.lastError;
  return info.policy?.calls?.error ?? firstError(openPartitions(info)) ?? info.lastError;
}
