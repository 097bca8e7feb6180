import { printable, type RegistrationInfo } from "@switchgear/core";
import { h, type ComponentChildren } from "preact";
import { trippedCalls } from "../../../analysis/circuits.js";
import { cannotBuild, type Incident } from "../../../analysis/diagnosis.js";
import { reasonOf } from "../../../formats/reason.js";
import { mark } from "../condition.js";
import { count, keyChips } from "../controls.js";
import { describeCircuit, NextTry, nextTryTitle } from "../next-try.js";
import type { View } from "../view.js";

const MAX_CARDS = 3;

/** The first thing on the page: what is down, why, what goes with it, and when it is tried again. */
export function Incidents({ view, checked }: { view: View; checked: boolean }) {
  const { incidents } = view;
  const others = incidents.slice(MAX_CARDS).map(({ info }) => info.key);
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
      h("div", { class: "others" }, h("b", null, "Also down"), keyChips(view, others, 10)),
  );
}

function headlineOf(info: RegistrationInfo): string {
  if (info.policy?.held) return "is held open";
  if (cannotBuild(info)) return "is down";
  if (trippedCalls(info)) return "fails its calls";
  return info.state === "ready" ? "fails its health check" : "is down";
}

function effectOfHold({ policy, state }: RegistrationInfo): string | undefined {
  if (!policy?.held) return undefined;
  if (policy.calls) return "Every call and build is refused.";
  return `Every build is refused.${state === "ready" ? " Its instance stays in service." : ""}`;
}

function card(view: View, { info, error, affected, degraded }: Incident) {
  const cell = (title: string, ...body: ComponentChildren[]) =>
    h("div", null, h("h3", null, title), ...body);
  const condition = view.conditionOf(info);
  const calls = condition === "held" ? undefined : trippedCalls(info);
  // A closed build circuit says nothing of why calls are refused.
  const circuit = calls && info.policy?.circuit === "closed" ? undefined : describeCircuit(info);
  const impact = [
    affected.length > 0 && `${count(affected.length)} affected`,
    degraded.length > 0 && `${count(degraded.length)} degraded`,
  ].filter(Boolean);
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
        ` ${headlineOf(info)}`,
        !info.critical && h("span", { class: "tag" }, "not critical"),
      ),
      h("p", { class: "cause" }, error ? reasonOf(info.key, error.message) : effectOfHold(info)),
    ),
    impact.length > 0
      ? cell(`Takes with it: ${impact.join(", ")}`, keyChips(view, [...affected, ...degraded], 6))
      : cell("Takes with it", h("span", { class: "muted" }, "Nothing else")),
    cell(
      nextTryTitle(info),
      h(NextTry, { info, reportedAt: view.reportedAt }),
      circuit && h("p", { class: "muted" }, `Circuit ${circuit}`),
      calls && h("p", { class: "muted" }, `Call circuit ${calls.circuit}`),
    ),
  );
}
