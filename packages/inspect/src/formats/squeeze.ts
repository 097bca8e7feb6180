/** Something in a row of a graph: a node, or an edge that passes. `size` includes its margins. */
export interface Occupant {
  centre: number;
  readonly size: number;
}

/**
 * Moves the occupants of rows that are `width` wide into `wanted`, or as near to it as the fullest
 * row allows. They keep their order and do not overlap. Returns the new width.
 */
export function squeeze(rows: readonly Occupant[][], width: number, wanted: number): number {
  const needs = rows.map((row) => row.reduce((sum, { size }) => sum + size, 0));
  const narrowed = Math.max(wanted, ...needs);
  if (narrowed >= width) return width;
  for (const row of rows) {
    const ordered = [...row].sort((a, b) => a.centre - b.centre);
    let edge = 0;
    for (const one of ordered) {
      one.centre = Math.max((one.centre * narrowed) / width, edge + one.size / 2);
      edge = one.centre + one.size / 2;
    }
    edge = narrowed;
    for (const one of ordered.reverse()) {
      one.centre = Math.min(one.centre, edge - one.size / 2);
      edge = one.centre - one.size / 2;
    }
  }
  return narrowed;
}
