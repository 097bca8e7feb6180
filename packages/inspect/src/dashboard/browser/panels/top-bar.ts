import { h } from "preact";
import { useEffect } from "preact/hooks";
import type { Condition } from "../../../analysis/diagnosis.js";
import { badge } from "../condition.js";
import { count } from "../controls.js";
import type { Service } from "../follow.js";

const statuses = {
  up: ["ready", "Healthy"],
  degraded: ["affected", "Degraded"],
  down: ["down", "Down"],
} as const;

export const logo = () =>
  h(
    "svg",
    { class: "logo", viewBox: "0 0 24 24", width: 26, height: 26, "aria-hidden": true },
    h("rect", { width: 24, height: 24, rx: 6 }),
    h("path", { d: "M4 15h4l8-7M16 15h4" }),
  );

export function TopBar({ service }: { service: Service }) {
  const { report, health, offline, streaming } = service;
  const name = report?.summary.name ?? location.host;
  const [condition, word]: readonly [Condition, string] = offline
    ? ["idle", "Unreachable"]
    : health
      ? statuses[health.status]
      : ["building", "Checking"];
  useEffect(() => {
    document.title = `${word}: ${name} · Switchgear`;
  }, [word, name]);

  const live = streaming && !offline;
  return h(
    "header",
    { class: "top-bar" },
    logo(),
    h("span", { class: "brand" }, "Switchgear"),
    h("h1", null, name),
    h("span", { role: "status" }, badge(condition, word)),
    report &&
      h(
        "span",
        { class: "muted facts" },
        `${count(report.summary.total)} components · container ${report.summary.state}`,
      ),
    h(
      "span",
      { class: live ? "link live" : "link" },
      live ? "Live" : offline ? "Offline" : "Polling",
    ),
    h("button", { class: "button", onClick: switchTheme }, "Theme"),
  );
}

function switchTheme(): void {
  const { style } = document.documentElement;
  const dark = style.colorScheme
    ? style.colorScheme === "dark"
    : matchMedia("(prefers-color-scheme: dark)").matches;
  style.colorScheme = dark ? "light" : "dark";
}
