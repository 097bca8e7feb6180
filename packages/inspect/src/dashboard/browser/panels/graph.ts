import { printable, type RegistrationInfo } from "@switchgear/core";
import { h } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { trippedCalls } from "../../../analysis/circuits.js";
import type { Condition } from "../../../analysis/diagnosis.js";
import { openPartitions } from "../../../analysis/partitions.js";
import { isSettings } from "../../../analysis/settings.js";
import { circuitsOf, toGraph, type GraphNode } from "../../../formats/graph.js";
import type { Layout, Size } from "../../../formats/layout.js";
import { outline } from "../../../formats/outline.js";
import { countPartitions } from "../../../formats/partitions.js";
import { shorten } from "../../../formats/shorten.js";
import { conditions, mark } from "../condition.js";
import { count, listItems, note, onListKey, panel } from "../controls.js";
import { layOutFor, READABLE_SCALE, scaleToFit } from "../fit.js";
import { neighbourhood } from "../neighbourhood.js";
import type { View } from "../view.js";

const MAX_LABEL = 24;
/** A graph that would be smaller than this as a whole, as on a phone, starts zoomed in. */
const MIN_INITIAL_SCALE = 0.65;
/** The share of the window's height that the graph takes before it shrinks. */
const HEIGHT_SHARE = 0.64;
/** Coarse, so that dragging the window's edge does not lay the graph out for every pixel. */
const WIDTH_STEP = 48;

const sizeOf = ({ label }: GraphNode) => ({
  width: Math.max(150, Math.min(label.length, MAX_LABEL) * 7.9 + 44),
  height: 44,
});

export function GraphPanel({ view }: { view: View }) {
  const { shown, centre } = neighbourhood(view);
  const graph = toGraph(shown);
  const shape = JSON.stringify([
    graph.nodes.map(({ key, label, shape }) => [key, label, shape]),
    graph.edges.map(({ from, to, kind }) => [from.id, to.id, kind]),
  ]);

  const canvas = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState<Size>();
  const [zoom, setZoom] = useState<number | "fit">();
  useLayoutEffect(() => {
    const measure = () =>
      setRoom({
        width: (canvas.current?.offsetWidth ?? 0) - 2,
        height: innerHeight * HEIGHT_SHARE,
      });
    const observer = new ResizeObserver(measure);
    if (canvas.current) observer.observe(canvas.current, { box: "border-box" });
    measure();
    return () => observer.disconnect();
  }, []);
  // Laid out again only for a new shape or step of width, so that nothing moves when a state does.
  const width = room && Math.floor(room.width / WIDTH_STEP) * WIDTH_STEP;
  const layout = useMemo(() => layOutFor(graph, sizeOf, width ?? Infinity), [shape, width]);
  const fit = room ? scaleToFit(layout, room) : 1;
  const initial = fit < MIN_INITIAL_SCALE ? READABLE_SCALE : fit;
  // The canvas keeps its height through a zoom, and from one key's surroundings to the next.
  const height = Math.max(Math.ceil(layout.height * initial), centre ? (room?.height ?? 0) : 0) + 2;
  const scale = zoom === "fit" ? fit : (zoom ?? initial);
  useEffect(() => {
    const box = layout.nodes.find(({ node }) => node.key === view.selected?.key)?.box;
    const [x, y] = box ? [box.x + box.width / 2, box.y + box.height / 2] : [layout.width / 2, 0];
    const { clientWidth = 0, clientHeight = 0 } = canvas.current ?? {};
    canvas.current?.scrollTo(x * scale - clientWidth / 2, y * scale - clientHeight / 2);
  }, [layout, scale, view.selected?.key]);

  const zoomButton = (text: string, label: string, to: typeof zoom) =>
    h("button", { class: "button", "aria-label": label, onClick: () => setZoom(to) }, text);
  const settings = view.registrations.filter(isSettings).length;
  const tools = [
    h(
      "span",
      { class: "muted grow" },
      centre
        ? `${shown.length} of ${count(view.registrations.length)}, around ${printable(centre.key)}. Select a component to move there.`
        : "An arrow points to what a component uses; a dashed one is optional, a ref or only an order.",
    ),
    settings > 0 &&
      h(
        "button",
        {
          class: "button",
          "aria-pressed": view.showSettings,
          title: `Show the keys that only hold settings (${count(settings)})`,
          onClick: () => view.setShowSettings(!view.showSettings),
        },
        "Settings",
      ),
    zoomButton("−", "Zoom out", scale / 1.25),
    zoomButton("+", "Zoom in", Math.min(3, scale * 1.25)),
    zoomButton("Fit", "Fit the graph", "fit"),
  ];
  return panel(
    "graph",
    "Dependencies",
    tools,
    h(
      "div",
      { class: "canvas", ref: canvas, style: { height: `${height}px` } },
      shown.length === 0
        ? note(settings > 0 ? "Only settings are registered." : "Nothing is registered.")
        : drawing(view, layout, scale),
    ),
  );
}

function captionOf(info: RegistrationInfo, condition: Condition): string {
  if (condition === "partial") return countPartitions(openPartitions(info));
  const { word } = conditions[condition];
  const { circuit = "closed", held } = info.policy ?? {};
  const calls = trippedCalls(info);
  if (held || (circuit === "closed" && !calls)) return `${word} · ${info.mode}`;
  if (calls) return calls.circuit === "open" ? "Call circuit open" : "Calls on trial";
  return `${word} · ${circuit === "open" ? "circuit open" : circuit}`;
}

function drawing(view: View, { width, height, nodes, edges }: Layout, scale: number) {
  const item = listItems(
    view,
    nodes.map(({ node }) => node.key),
  );
  const conditionOf = ({ key }: GraphNode) => {
    const info = view.byKey.get(key);
    return info ? view.conditionOf(info) : "idle";
  };
  const arrow = (id: string) =>
    h(
      "marker",
      {
        id,
        viewBox: "0 0 8 8",
        refX: 7,
        refY: 4,
        markerWidth: 8,
        markerHeight: 8,
        markerUnits: "userSpaceOnUse",
        orient: "auto",
      },
      h("path", { d: "M0,.5L8,4L0,7.5Z" }),
    );

  // A key that still serves, though it is held or fails in part, breaks no edge.
  const lost = new Set(
    view.incidents.flatMap(({ info, affected, degraded }) =>
      affected.length + degraded.length > 0 || view.conditionOf(info) === "down"
        ? [info.key, ...affected]
        : [],
    ),
  );
  const lines = edges.map(({ edge: { from, to, kind }, path }) => {
    const broken = lost.has(to.key);
    const near = [from.key, to.key].some((key) => key === view.selected?.key);
    return h(
      "path",
      {
        d: path,
        class: `edge ${kind}${broken ? " broken" : ""}${near ? " near" : ""}`,
        "marker-end": broken ? "url(#broken-arrow)" : "url(#arrow)",
      },
      h("title", null, kind),
    );
  });

  const boxes = nodes.map(({ node, box }) => {
    const condition = conditionOf(node);
    const info = view.byKey.get(node.key);
    const { word } = conditions[condition];
    const onKeyDown = (event: KeyboardEvent) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      view.select(node.key);
    };
    return h(
      "g",
      {
        ...item(node.key),
        key: node.key,
        class: `node ${condition}`,
        role: "button",
        "aria-label": [
          `${node.key}: ${word}`,
          ...(info && condition !== "held" ? circuitsOf(info) : []),
        ].join(", "),
        transform: `translate(${box.x},${box.y})`,
        onKeyDown,
      },
      h("title", null, node.key, node.cause && `: ${node.cause}`),
      h("path", { class: "halo", d: outline(node.shape, box) }),
      h("path", { class: "outline", d: outline(node.shape, box) }),
      mark(condition, { x: 10, y: 16 }),
      h("text", { class: "name", x: 30, y: 21 }, shorten(node.label, MAX_LABEL)),
      h("text", { class: "caption", x: 30, y: 36 }, info && captionOf(info, condition)),
    );
  });

  return h(
    "svg",
    {
      width: width * scale,
      height: height * scale,
      viewBox: `0 0 ${width} ${height}`,
      role: "group",
      onKeyDown: onListKey,
    },
    arrow("arrow"),
    arrow("broken-arrow"),
    h("g", null, lines),
    h("g", null, boxes),
  );
}
