import { printable, type CallsInfo, type ErrorInfo, type HealthReport } from "@switchgear/core";
import { h, type ComponentChildren } from "preact";
import { ownError, trippedCalls } from "../../../analysis/circuits.js";
import { cannotBuild } from "../../../analysis/diagnosis.js";
import { openPartitions } from "../../../analysis/partitions.js";
import { formatDuration } from "../../../formats/duration.js";
import { badge } from "../condition.js";
import { count, keyChips, note, panel, timeOfDay } from "../controls.js";
import { effectOfHold } from "../holds.js";
import { describeCircuit, NextTry, nextTryTitle } from "../next-try.js";
import type { View } from "../view.js";
import { Actions } from "./actions.js";
import { Calls } from "./calls.js";
import { pacingFacts, RateAlerts } from "./pacing.js";
import { Partitions } from "./partitions.js";
import { Replicas, serviceOf } from "./replicas.js";

interface Props {
  view: View;
  health: HealthReport | undefined;
  actions: boolean;
  reload: () => void;
}

export function Detail({ view, health, actions, reload }: Props) {
  const info = view.selected;
  if (!info)
    return panel("detail", "Details", null, note("Select a component to see its details."));

  const condition = view.conditionOf(info);
  const check = health?.components.find(({ key }) => key === info.key);
  const checkError = check && ownError(check);
  const calls = info.policy?.calls;
  const partitions = openPartitions(info);
  const { reportedAt } = view;
  const service = serviceOf(info);
  const causes = view.incidents
    .filter(({ affected, degraded }) => affected.includes(info.key) || degraded.includes(info.key))
    .map((incident) => incident.info.key);
  const keys = (list: string[]) => list.length > 0 && keyChips(view, list, 12);
  const code = (text: string | null) => text && h("code", null, text);
  const traits = [info.mode, !info.critical && "not critical", info.overridden && "overridden"];
  const facts: Record<string, ComponentChildren> = {
    "Because of": keys(causes),
    Hold: condition === "held" && effectOfHold(info),
    "Call circuit": calls && (info.policy?.held ? "held open" : calls.circuit),
    [calls ? "Build circuit" : "Circuit"]: describeCircuit(info),
    [nextTryTitle(info)]: condition === "down" && h(NextTry, { info, reportedAt }),
    "Health check":
      typeof check?.checkMs === "number" &&
      (checkError ? `failed: ${checkError.message}` : `passed in ${formatDuration(check.checkMs)}`),
    "Calls so far": calls && totalsOf(calls),
    ...pacingFacts(calls),
    Mode: traits.filter(Boolean).join(", "),
    Builds: `${count(info.builds)}${info.buildMs === null ? "" : `, the last in ${formatDuration(info.buildMs)}`}`,
    Dependents: keys(info.dependents),
    Dependencies: keys(info.dependencies),
    "Built without": keys(info.missing),
    Refs: keys(info.refs),
    After: keys(info.after),
    Tags: info.tags.join(", "),
    Module: info.module,
    "Registered at": code(info.site),
    Instance: !service && info.details && code(JSON.stringify(info.details)),
    Meta:
      Object.keys(info.meta).some((name) => name !== "graph") && code(JSON.stringify(info.meta)),
  };

  const cause = trippedCalls(info)?.error;
  // The last error stays after a recovery, and must not push a newer trouble's charts away.
  const refuses =
    trippedCalls(info) !== undefined || condition === "held" || condition === "partial";
  const outdated = refuses && !cannotBuild(info);
  const lastError =
    info.lastError &&
    errorBox(
      `Last error · ${timeOfDay(info.lastError.at)}`,
      info.lastError,
      !outdated && (condition === "down" || condition === "affected"),
    );

  return panel(
    "detail",
    "Details",
    null,
    actions && h(Actions, { key: info.key, view, info, onDone: reload }),
    h(
      "div",
      { class: "scroll", tabindex: 0 },
      h("h3", null, h("span", null, printable(info.key)), badge(condition)),
      cause && errorBox("Opened its call circuit", cause, true),
      !outdated && lastError,
      partitions.length > 0 && h(Partitions, { partitions, reportedAt }),
      calls?.rate && h(RateAlerts, { rate: calls.rate, reportedAt }),
      service && h(Replicas, service),
      calls && h(Calls, { key: info.key, name: info.key, calls, reportedAt }),
      h(
        "dl",
        null,
        Object.entries(facts).map(
          ([name, value]) =>
            value && h("div", { key: name }, h("dt", null, name), h("dd", null, value)),
        ),
      ),
      outdated && lastError,
    ),
  );
}

function errorBox(title: string, { code, message }: ErrorInfo, current: boolean) {
  return h(
    "div",
    { class: `last-error ${current ? "down" : "idle"}` },
    h("b", null, `${title}${code ? ` · ${code}` : ""}`),
    h("pre", null, message),
  );
}

function totalsOf(calls: CallsInfo): string {
  const { succeeded, failed, timedOut, refused, ignored, retried, fallbacks } = calls;
  const totals = { succeeded, failed, "timed out": timedOut, refused, ignored, retried };
  return Object.entries({ ...totals, "fell back": fallbacks })
    .flatMap(([word, total]) => (total > 0 ? `${count(total)} ${word}` : []))
    .join(", ");
}
