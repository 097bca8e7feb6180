import { printable, type RegistrationInfo } from "@switchgear/core";
import { h, type ComponentChildren } from "preact";
import { trippedCalls } from "../../../analysis/circuits.js";
import { cannotBuild, type Incident } from "../../../analysis/diagnosis.js";
import { openPartitions } from "../../../analysis/partitions.js";
import { countPartitions } from "../../../formats/partitions.js";
import { reasonOf } from "../../../formats/reason.js";
import { mark } from "../condition.js";
import { count, keyChips } from "../controls.js";
import { effectOfHold } from "../holds.js";
import { describeCircuit, NextTry, nextTryTitle } from "../next-try.js";
import type { View } from "../view.js";
import { NextTrial, partitionChips } from "./partitions.js";

const MAX_CARDS = 3;

/** The first thing on the page: what is down, why, what goes with it, and when it is tried again. */
export function Incidents({ view, checked }: { view: View; checked: boolean }) {
  const { incidents } = view;
  const others = incidents.slice(MAX_CARDS).map(({ info }) => info);
  const also = others.every((info) => view.conditionOf(info) === "down") ? "Also down" : "Also";
  return h(
    "section",
    { class: "incidents", "aria-label": "Incidents" },
    incidents.length === 0 &&
      (checked
        ? h("p", { class: "all-clear ready" }, mark("ready"), "Nothing is down.")
        : h(
            "p",
            { class: "all-clear building" },
            mark("building"),
            "Waiting for the health checks…",
          )),
    incidents.slice(0, MAX_CARDS).map((incident) => card(view, incident)),
    others.length > 0 &&
      h(
        "div",
        { class: "others" },
        h("b", null, also),
        keyChips(
          view,
          others.map(({ key }) => key),
          10,
        ),
      ),
  );
}

function headlineOf(info: RegistrationInfo): string {
  if (info.policy?.held) return "is held open";
  if (cannotBuild(info)) return "is down";
  if (trippedCalls(info)) return "fails its calls";
  return info.state === "ready" ? "fails its health check" : "is down";
}

const cell = (title: string, ...body: ComponentChildren[]) =>
  h("div", null, h("h3", null, title), ...body);

function card(view: View, incident: Incident) {
  const { info, error } = incident;
  const condition = view.conditionOf(info);
  const isPartial = condition === "partial";
  return h(
    "article",
    { key: info.key, class: `incident ${condition}` },
    h(
      "div",
      null,
      h(
        "h2",
        null,
        mark(condition),
        h("button", { onClick: () => view.select(info.key) }, printable(info.key)),
        ` ${isPartial ? "is partly failing" : headlineOf(info)}`,
        !info.critical && h("span", { class: "tag" }, "not critical"),
      ),
      h(
        "p",
        { class: "cause" },
        error ? reasonOf(info.key, error.message) : condition === "held" && effectOfHold(info),
      ),
    ),
    isPartial ? partitionCells(view, info) : outageCells(view, incident),
  );
}

function partitionCells({ reportedAt }: View, info: RegistrationInfo) {
  const partitions = openPartitions(info);
  return [
    cell(`${countPartitions(partitions)}; other calls are served`, partitionChips(partitions, 4)),
    cell(
      "Next trial",
      h(NextTrial, { partitions, reportedAt }),
      h("p", { class: "muted" }, "The service is degraded while any is open"),
    ),
  ];
}

function outageCells(view: View, { info, affected, degraded }: Incident) {
  const calls = info.policy?.held ? undefined : trippedCalls(info);
  // A closed build circuit says nothing of why calls are refused.
  const circuit = calls && info.policy?.circuit === "closed" ? undefined : describeCircuit(info);
  const impact = [
    affected.length > 0 && `${count(affected.length)} affected`,
    degraded.length > 0 && `${count(degraded.length)} degraded`,
  ].filter(Boolean);
  return [
    impact.length > 0
      ? cell(`Takes with it: ${impact.join(", ")}`, keyChips(view, [...affected, ...degraded], 6))
      : cell("Takes with it", h("span", { class: "muted" }, "Nothing else")),
    cell(
      nextTryTitle(info),
      h(NextTry, { info, reportedAt: view.reportedAt }),
      circuit && h("p", { class: "muted" }, `Circuit ${circuit}`),
      calls && h("p", { class: "muted" }, `Call circuit ${calls.circuit}`),
    ),
  ];
}
