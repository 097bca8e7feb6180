import type { HealthReport, RegistrationInfo } from "@switchgear/core";
import { h, type ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { formatDuration } from "../../../formats/duration.js";
import { printable } from "../../../formats/printable.js";
import { fetchJson } from "../client.js";
import { badge } from "../condition.js";
import { count, keyChips, note, panel, timeOfDay } from "../controls.js";
import { describeCircuit, NextTry } from "../next-try.js";
import type { View } from "../view.js";

interface Props {
  view: View;
  health: HealthReport | undefined;
  actions: boolean;
}

export function Detail({ view, health, actions }: Props) {
  const info = view.selected;
  if (!info)
    return panel("detail", "Details", null, note("Select a component to see its details."));

  const condition = view.conditionOf(info);
  const check = health?.components.find(({ key }) => key === info.key);
  const causes = view.incidents
    .filter(({ affected, degraded }) => affected.includes(info.key) || degraded.includes(info.key))
    .map((incident) => incident.info.key);
  const keys = (list: string[]) => list.length > 0 && keyChips(view, list, 12);
  const code = (text: string | null) => text && h("code", null, text);
  const traits = [info.mode, !info.critical && "not critical", info.overridden && "overridden"];
  const facts: Record<string, ComponentChildren> = {
    "Because of": keys(causes),
    Circuit: describeCircuit(info),
    "Next try": condition === "down" && h(NextTry, { info, reportedAt: view.reportedAt }),
    "Health check":
      typeof check?.checkMs === "number" &&
      (check.error
        ? `failed: ${check.error.message}`
        : `passed in ${formatDuration(check.checkMs)}`),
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
    Meta:
      Object.keys(info.meta).some((name) => name !== "graph") && code(JSON.stringify(info.meta)),
  };

  return panel(
    "detail",
    "Details",
    actions && h(Actions, { key: info.key, info }),
    h(
      "div",
      { class: "scroll", tabindex: 0 },
      h("h3", null, h("span", null, printable(info.key)), badge(condition)),
      lastError(info, condition === "down" || condition === "affected"),
      h(
        "dl",
        null,
        Object.entries(facts).map(
          ([name, value]) =>
            value && h("div", { key: name }, h("dt", null, name), h("dd", null, value)),
        ),
      ),
    ),
  );
}

function lastError({ lastError }: RegistrationInfo, current: boolean) {
  if (!lastError) return null;
  const { at, code, message } = lastError;
  return h(
    "div",
    { class: `last-error ${current ? "down" : "idle"}` },
    h("b", null, `Last error · ${timeOfDay(at)}${code ? ` · ${code}` : ""}`),
    h("pre", null, message),
  );
}

function Actions({ info }: { info: RegistrationInfo }) {
  const [outcome, setOutcome] = useState("");
  const act = (action: "refresh" | "invalidate") => {
    const question = `Retire ${info.key} and all that was built from it, before there is a replacement?`;
    if (action === "invalidate" && !confirm(question)) return;
    setOutcome("Working…");
    fetchJson(`registrations/${encodeURIComponent(info.key)}/${action}`, { method: "POST" }).then(
      () => setOutcome(action === "refresh" ? "Refreshed." : "Invalidated."),
      (error: Error) => setOutcome(error.message || "The token was refused."),
    );
  };
  return [
    h("span", { class: "muted grow", role: "status", title: outcome }, outcome),
    h("button", { class: "button", onClick: () => act("refresh") }, "Refresh"),
    h("button", { class: "button", onClick: () => act("invalidate") }, "Invalidate"),
  ];
}
