import type { CallsInfo } from "@switchgear/core";

interface StrategyMetric {
  type: "counter" | "gauge";
  suffix: string;
  help: string;
  /** Gives `undefined` for a key that does not use the strategy, which then has no series. */
  read: (calls: CallsInfo) => number | undefined;
}

/** The metrics of partitions, hedges and rates. Partitions' names have no bound, so none is a label. */
export const strategyMetrics: StrategyMetric[] = [
  {
    type: "gauge",
    suffix: "call_partitions_open",
    help: "Partitions whose own circuit is open or half-open.",
    read: ({ partitions }) => partitions?.length,
  },
  {
    type: "counter",
    suffix: "call_hedges_total",
    help: "Second attempts that were begun beside slow ones.",
    read: ({ hedge }) => hedge?.begun,
  },
  {
    type: "counter",
    suffix: "call_hedges_won_total",
    help: "Hedges that answered first.",
    read: ({ hedge }) => hedge?.won,
  },
  {
    type: "gauge",
    suffix: "call_rate_waiting",
    help: "Calls that wait for their turn under the rate.",
    read: ({ rate }) => rate?.waiting,
  },
  {
    type: "counter",
    suffix: "call_rate_waits_total",
    help: "Attempts that had to wait for their turn under the rate.",
    read: ({ rate }) => rate?.waited,
  },
  {
    type: "counter",
    suffix: "call_rate_wait_seconds_total",
    help: "Time that attempts waited for their turn under the rate.",
    read: ({ rate }) => rate && rate.waitedMs / 1000,
  },
  {
    type: "counter",
    suffix: "call_rate_throttled_total",
    help: "Attempts that the dependency turned down for their rate.",
    read: ({ rate }) => rate?.throttled,
  },
  {
    type: "gauge",
    suffix: "call_rate_store_away",
    help: "1 while the store of a shared rate does not answer, else 0.",
    read: ({ rate }) => rate?.store && Number(rate.store === "away"),
  },
];
