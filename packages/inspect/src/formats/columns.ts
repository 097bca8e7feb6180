import { printable } from "./printable.js";

/** A longer cell pushes its own row aside instead of widening every row. */
const MAX_WIDTH = 48;

/** Lines up rows of cells, one line a row whatever the cells hold. */
export function alignColumns(rows: readonly (readonly string[])[]): string {
  const cells = rows.map((row) => row.map(printable));
  const widths: number[] = [];
  for (const row of cells) {
    row.forEach((cell, column) => {
      widths[column] = Math.min(MAX_WIDTH, Math.max(widths[column] ?? 0, cell.length));
    });
  }
  return cells
    .map((row) => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join("  "))
    .map((line) => `${line.trimEnd()}\n`)
    .join("");
}
