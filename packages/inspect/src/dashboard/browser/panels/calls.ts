import type { CallsInfo } from "@switchgear/core";
import { h } from "preact";
import { useEffect, useState } from "preact/hooks";
import { callOutcomes } from "../../../analysis/call-outcomes.js";
import { formatDuration } from "../../../formats/duration.js";
import type { CallPeriod, CallsReport } from "../../../telemetry/call-history.js";
import { chart } from "../chart.js";
import { fetchJson } from "../client.js";
import { count } from "../controls.js";

type Reading = (period: CallPeriod) => number | null;

interface Measure {
  name: string;
  /** The class that colours its bars. */
  tone: string;
  read: Reading;
  format: (value: number) => string;
  /** The current figure, if it is not `read` of the recent period, and what to say beside it. */
  figure?: string;
  aside?: string | false;
  /** A second series, drawn in front. */
  front?: Reading;
  /** The least that the top of the chart stands for. */
  top?: number;
  limit?: number | null;
}

const perSecond = (calls: number, { durationMs }: CallPeriod) => (1000 * calls) / durationMs;
const rounded = (value: number) =>
  value > 0 && value < 0.1 ? "<0.1" : count(Number(value.toFixed(value < 10 ? 1 : 0)));
const rate = (value: number) => `${rounded(value)}/s`;

function measuresOf({ inFlight, waiting, limit }: CallsInfo, recent: CallPeriod): Measure[] {
  return [
    {
      name: "Calls",
      tone: "plain",
      read: (period) =>
        perSecond(
          callOutcomes.reduce((sum, outcome) => sum + period[outcome], 0),
          period,
        ),
      format: rate,
    },
    {
      name: "Failures",
      tone: "down",
      // Of the calls that reached the dependency: refusals would hide how it is doing.
      read: ({ succeeded, failed, timedOut }) => {
        const reached = succeeded + failed + timedOut;
        return reached === 0 ? null : (100 * (failed + timedOut)) / reached;
      },
      format: (percent) => `${rounded(percent)}%`,
      aside:
        recent.timedOut > 0
          ? `${count(recent.timedOut)} timed out`
          : recent.refused > 0 && recent.p50Ms === null && "none let through",
      top: 100,
    },
    {
      name: "Latency, p99",
      tone: "faint",
      read: ({ p99Ms }) => p99Ms,
      front: ({ p50Ms }) => p50Ms,
      format: formatDuration,
      aside: recent.p50Ms !== null && `p50 ${formatDuration(recent.p50Ms)}`,
    },
    {
      name: "In flight",
      tone: "plain",
      read: ({ peakInFlight }) => peakInFlight,
      format: count,
      figure: limit === null ? count(inFlight) : `${count(inFlight)} of ${count(limit)}`,
      aside: waiting > 0 && `${count(waiting)} waiting`,
      limit,
    },
    {
      name: "Refused",
      tone: "affected",
      read: (period) => perSecond(period.refused, period),
      format: rate,
    },
  ];
}

interface Props {
  name: string;
  calls: CallsInfo;
  /** The history is loaded again whenever this changes. */
  reportedAt: number;
}

/** A guarded key's calls: the current figures, each beside its last minutes. */
export function Calls({ name, calls, reportedAt }: Props) {
  const [report, setReport] = useState<CallsReport>();
  useEffect(() => {
    // The page says when the service does not answer, and the last charts stay with the rest.
    fetchJson<CallsReport>(`registrations/${encodeURIComponent(name)}/calls`, {}).then(
      setReport,
      () => undefined,
    );
  }, [name, reportedAt]);
  if (!report) return h("div", { class: "calls muted" }, "Loading its calls…");

  const span = formatDuration(report.steps.reduce((sum, step) => sum + step.durationMs, 0));
  return h(
    "div",
    { class: "calls", role: "group", "aria-label": "Calls" },
    measuresOf(calls, report.recent).map((measure) => row(measure, report, span)),
    h(
      "p",
      { class: "axis", "aria-hidden": true },
      h("span", null, `${span} ago`),
      h("span", null, "now"),
    ),
  );
}

function row(measure: Measure, { recent, steps }: CallsReport, span: string) {
  const { name, tone, read, front, format, aside, top = 0, limit } = measure;
  const periods = [...steps, recent];
  const values = periods.map(read);
  const peak = Math.max(0, ...values.map((value) => value ?? 0));
  const current = read(recent);
  const label = `${name}: ${peak > 0 ? `at most ${format(peak)}` : "none"} in the last ${span}`;
  const series = [
    { name: tone, values },
    ...(front ? [{ name: "plain", values: periods.map(front) }] : []),
  ];
  return h(
    "div",
    { key: name, class: "measure" },
    h("span", { class: "muted" }, name),
    h("b", null, measure.figure ?? (current === null ? "–" : format(current))),
    h("small", null, aside),
    h("small", { class: "peak", "aria-hidden": true }, peak > 0 && `peak ${format(peak)}`),
    chart(label, Math.max(peak, top, limit ?? 0), series, limit),
  );
}
