import type { RegistrationInfo, Steps } from "@switchgear/core";
import { atOnce, mapEach } from "../slicing/steps.js";
import { alignColumns } from "./columns.js";
import { formatDuration } from "./duration.js";

/**
 * Registrations as a text table, one line each, safe to print to a terminal. It has a column for the
 * call circuit if any of them guards calls.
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
    ...(yield* mapEach(registrations, ({ policy, ...info }) => [
      info.key,
      info.mode,
      info.state,
      ...circuits(policy?.circuit, policy?.calls?.circuit).map((circuit) =>
        circuit && policy?.held ? `${circuit} (held)` : (circuit ?? "-"),
      ),
      String(info.builds),
      info.buildMs === null ? "-" : formatDuration(info.buildMs),
      info.dependencies.join(", ") || "-",
      // The last error stays after a recovery, so it may be older than the call circuit's.
      ((info.state === "failed" ? null : policy?.calls?.error) ?? info.lastError)?.message ?? "-",
    ])),
  ]);
}
