import { printable, type Steps } from "@switchgear/core";
import { mapEach } from "../slicing/steps.js";

/** A longer cell pushes its own row aside instead of widening every row. */
const MAX_WIDTH = 48;

/** Lines up rows of cells, one line a row whatever the cells hold. */
export function* alignColumns(rows: readonly (readonly string[])[]): Steps<string[]> {
  const widths: number[] = [];
  const cells = yield* mapEach(rows, (row) =>
    row.map(printable).map((cell, column) => {
      widths[column] = Math.min(MAX_WIDTH, Math.max(widths[column] ?? 0, cell.length));
      return cell;
    }),
  );
  return yield* mapEach(cells, (row) => {
    const line = row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join("  ");
    return `${line.trimEnd()}\n`;
  });
}
