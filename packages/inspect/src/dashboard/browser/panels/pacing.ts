/** What the detail panel says of the strategies that pace a key's attempts: hedges and the rate. */
import type { CallsInfo, HedgeInfo, RateInfo } from "@switchgear/core";
import { h } from "preact";
import { formatDuration } from "../../../formats/duration.js";
import { count } from "../controls.js";
import { useCountdown } from "../countdown.js";

/** The lines for the panel's list of facts. A strategy that is off has none. */
export function pacingFacts({ hedge, rate }: Partial<CallsInfo> = {}) {
  return {
    Hedges: hedge && describeHedges(hedge),
    Rate: rate && describeRate(rate),
    "Rate so far": rate && totalsOf(rate),
  };
}

function describeHedges({ afterMs, begun, won }: HedgeInfo): string {
  const when =
    afterMs === null ? "too few calls timed to hedge yet" : `after ${formatDuration(afterMs)}`;
  return `${count(begun)} begun, ${count(won)} won; ${when}`;
}

function describeRate({ limit, perMs, waiting, store }: RateInfo): string {
  // Not `formatDuration`, whose rounding would misstate a limit for 90 seconds.
  const period = perMs % 1000 === 0 ? `${count(perMs / 1000)} s` : `${count(perMs)} ms`;
  const whose = store && { shared: ", shared", away: " for this process" }[store];
  return `${count(limit)} in ${period}${whose ?? ""}; ${count(waiting)} waiting`;
}

function totalsOf({ waited, waitedMs, throttled }: RateInfo): string {
  const waits =
    waited > 0 && `${count(waited)} waited, ${formatDuration(waitedMs / waited)} on average`;
  return [waits, throttled > 0 && `${count(throttled)} throttled`].filter(Boolean).join("; ");
}

/** The troubles of a rate. They explain slow and refused calls, though the key is healthy. */
export function RateAlerts({ rate, reportedAt }: { rate: RateInfo; reportedAt: number }) {
  const pause = useCountdown(reportedAt)(rate.pausedForMs);
  const alert = (title: string, text: string) =>
    h("div", { class: "last-error affected" }, h("b", null, title), h("p", null, text));
  return [
    pause && alert(`Paused for ${pause}`, "The dependency said that calls came too fast."),
    rate.store === "away" &&
      alert(
        "The rate's store is away",
        "This process keeps to the share that it was lately given.",
      ),
  ];
}
