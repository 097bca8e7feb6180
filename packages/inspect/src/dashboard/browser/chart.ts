import { h } from "preact";

const HEIGHT = 30;

export interface Series {
  /** The class that colours it. */
  name: string;
  /** One for each step, the oldest first. `null` leaves a gap. */
  values: (number | null)[];
}

/** Bars from zero to `top`, a later series in front of an earlier one. `label` says it in words. */
export function chart(label: string, top: number, series: Series[], limit?: number | null) {
  const steps = series[0]?.values.length ?? 0;
  // A value above zero is always seen, however high the top.
  const heightOf = (value: number) => Math.max(1, Math.min(1, value / top) * HEIGHT).toFixed(1);
  const bars = ({ values }: Series) =>
    values.map((value, x) => (value ? `M${x},${HEIGHT}v-${heightOf(value)}h.8V${HEIGHT}Z` : ""));
  return h(
    "svg",
    {
      class: "chart",
      viewBox: `0 0 ${steps} ${HEIGHT}`,
      preserveAspectRatio: "none",
      role: "img",
      "aria-label": label,
    },
    h("title", null, label),
    series.map((one) => h("path", { class: one.name, d: bars(one).join("") })),
    limit && h("path", { class: "limit", d: `M0,${HEIGHT - Number(heightOf(limit))}H${steps}` }),
  );
}
