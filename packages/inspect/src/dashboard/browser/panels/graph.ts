import { h } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { toGraph, type GraphNode } from "../../../formats/graph.js";
import { layOut, type Layout, type Size } from "../../../formats/layout.js";
import { outline } from "../../../formats/outline.js";
import { printable, shorten } from "../../../formats/printable.js";
import { conditions, mark } from "../condition.js";
import { count, listItems, note, onListKey, panel } from "../controls.js";
import { neighbourhood } from "../neighbourhood.js";
import type { View } from "../view.js";

const MAX_LABEL = 24;
const MIN_READABLE_SCALE = 0.62;

const sizeOf = ({ label }: GraphNode) => ({
  width: Math.max(146, Math.min(label.length, MAX_LABEL) * 7.6 + 50),
  height: 44,
});

export function GraphPanel({ view }: { view: View }) {
  const { shown, centre } = neighbourhood(view);
  const graph = toGraph(shown);
  // Laid out again only when its shape changes, so that nothing moves when a state does.
  const shape = JSON.stringify([
    graph.nodes.map(({ key, label, shape }) => [key, label, shape]),
    graph.edges.map(({ from, to, kind }) => [from.id, to.id, kind]),
  ]);
  const layout = useMemo(() => layOut(graph, sizeOf), [shape]);

  const canvas = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState<Size>({ width: 0, height: 0 });
  const [zoom, setZoom] = useState<number>();
  useEffect(() => {
    const observer = new ResizeObserver(
      ([entry]) => entry && setRoom(entry.target.getBoundingClientRect()),
    );
    if (canvas.current) observer.observe(canvas.current, { box: "border-box" });
    return () => observer.disconnect();
  }, []);
  const fit = Math.min(1.1, (room.width - 2) / layout.width, (room.height - 2) / layout.height);
  const scale = zoom ?? Math.max(MIN_READABLE_SCALE, fit);
  useEffect(() => {
    const box = layout.nodes.find(({ node }) => node.key === view.selected?.key)?.box;
    if (!box) return;
    canvas.current?.scrollTo(
      (box.x + box.width / 2) * scale - room.width / 2,
      (box.y + box.height / 2) * scale - room.height / 2,
    );
  }, [layout, scale, view.selected?.key]);

  const zoomButton = (text: string, label: string, to: number) =>
    h(
      "button",
      { class: "button", "aria-label": label, onClick: () => setZoom(Math.min(3, to)) },
      text,
    );
  const tools = [
    h(
      "span",
      { class: "muted grow" },
      centre
        ? `${shown.length} of ${count(view.registrations.length)}, around ${printable(centre.key)}. Select a component to move there.`
        : "An arrow points to what a component uses; a dashed one is optional, a ref or only an order.",
    ),
    zoomButton("−", "Zoom out", scale / 1.25),
    zoomButton("+", "Zoom in", scale * 1.25),
    zoomButton("Fit", "Fit the graph", fit),
  ];
  return panel(
    "graph",
    "Dependencies",
    tools,
    h(
      "div",
      { class: "canvas", ref: canvas },
      shown.length === 0 ? note("Nothing is registered.") : drawing(view, layout, scale),
    ),
  );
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

  const lines = edges.map(({ edge: { from, to, kind }, path }) => {
    const broken = ["down", "affected"].includes(conditionOf(to));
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
    const circuit = info?.policy?.circuit ?? "closed";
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
        "aria-label": `${node.key}: ${word}`,
        transform: `translate(${box.x},${box.y})`,
        onKeyDown,
      },
      h("title", null, node.key),
      h("path", { class: "halo", d: outline(node.shape, box) }),
      h("path", { class: "outline", d: outline(node.shape, box) }),
      mark(condition, { x: 12, y: 16 }),
      h("text", { class: "name", x: 34, y: 21 }, shorten(node.label, MAX_LABEL)),
      h(
        "text",
        { class: "caption", x: 34, y: 35 },
        `${word} · ${{ closed: info?.mode, open: "circuit open", "half-open": "half-open" }[circuit]}`,
      ),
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
