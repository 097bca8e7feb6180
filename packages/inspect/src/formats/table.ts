import type { RegistrationInfo } from "@switchgear/core";
import { alignColumns } from "./columns.js";
import { formatDuration } from "./duration.js";

/** Registrations as a text table, one line each, safe to print to a terminal. */
export function formatTable(registrations: readonly RegistrationInfo[]): string {
  return alignColumns([
    ["KEY", "MODE", "STATE", "CIRCUIT", "BUILDS", "BUILD TIME", "DEPENDENCIES", "LAST ERROR"],
    ...registrations.map((info) => [
      info.key,
      info.mode,
      info.state,
      info.policy?.circuit ?? "-",
      String(info.builds),
      info.buildMs === null ? "-" : formatDuration(info.buildMs),
      info.dependencies.join(", ") || "-",
      info.lastError?.message ?? "-",
    ]),
  ]);
}
