import type { Shape } from "./graph.js";
import type { Size } from "./layout.js";

/** SVG path data for a shape whose top left corner is the origin. */
export function outline(shape: Shape, { width, height }: Size): string {
  const half = height / 2;
  switch (shape) {
    case "hexagon":
      return `M10,0H${width - 10}l10,${half}l-10,${half}H10L0,${half}Z`;
    case "cylinder": {
      const rim = `a${width / 2},4 0 0 0 ${width},0`;
      return `M0,2v${height - 2}${rim}V2a${width / 2},4 0 0 0 ${-width},0${rim}`;
    }
    default: {
      const r = shape === "round" ? half : 8;
      const corner = `a${r},${r} 0 0 1`;
      return `M${r},0H${width - r}${corner} ${r},${r}V${height - r}${corner} ${-r},${r}H${r}${corner} ${-r},${-r}V${r}${corner} ${r},${-r}Z`;
    }
  }
}
