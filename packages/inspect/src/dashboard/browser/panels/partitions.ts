import type { PartitionInfo } from "@switchgear/core";
import { h } from "preact";
import { nextTrialMs } from "../../../analysis/partitions.js";
import { countPartitions, namePartition } from "../../../formats/partitions.js";
import { badge } from "../condition.js";
import { count } from "../controls.js";
import { useCountdown } from "../countdown.js";

interface Props {
  partitions: PartitionInfo[];
  reportedAt: number;
}

/** By name, so that a row keeps its place while trials open and half-open its circuit. */
const inOrder = (partitions: PartitionInfo[]) =>
  [...partitions].sort((a, b) =>
    (a.partition ?? "").localeCompare(b.partition ?? "", "en", { numeric: true }),
  );

const trialIn = (left: string | undefined) => (left ? `in ${left}` : "on the next calls");

/** The names of the first `max` partitions. */
export function partitionChips(partitions: PartitionInfo[], max: number) {
  const names = inOrder(partitions).map(({ partition }) => namePartition(partition, 200));
  return h(
    "div",
    { class: "chips" },
    names
      .slice(0, max)
      .map((name) => h("span", { class: "chip", title: name }, h("span", null, name))),
    names.length > max && h("span", { class: "muted" }, `and ${count(names.length - max)} more`),
  );
}

/** When the first of the partitions is tried again. */
export function NextTrial({ partitions, reportedAt }: Props) {
  const leftOf = useCountdown(reportedAt);
  return h("span", { class: "next-try", role: "timer" }, trialIn(leftOf(nextTrialMs(partitions))));
}

/** Every partition that is not closed, with its state, its next trial and what opened it. */
export function Partitions({ partitions, reportedAt }: Props) {
  const leftOf = useCountdown(reportedAt);
  const row = ({ partition, circuit, retryAfterMs, error }: PartitionInfo) =>
    h(
      "li",
      null,
      h("code", null, namePartition(partition, 200)),
      circuit === "open" ? badge("down", "Open") : badge("building", "Half-open"),
      error && h("small", { class: "why", title: error.message }, error.message),
      h("small", { class: "when" }, `Next trial ${trialIn(leftOf(retryAfterMs))}`),
    );
  return h(
    "div",
    { class: "partitions" },
    h("b", null, countPartitions(partitions)),
    h("ul", { tabindex: 0, "aria-label": "Open partitions" }, inOrder(partitions).map(row)),
  );
}
