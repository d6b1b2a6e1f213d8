import { firstRows, type Groups } from "../../../tables/kernels/groups.js";
import { KeyIndex } from "../../../tables/kernels/keys.js";
import { alphabeticKey, sortedPositions } from "../../../tables/kernels/sort-keys.js";
import type { Column } from "../../../tables/storage/column.js";
import type { Attributes } from "./attributes.js";

/** A row or a column of a summary: one combination of breakdown values, or a total over several. */
interface Line {
  readonly labels: readonly string[];
  /** 1 for the grand total, 2 for the first subtotals, and so on; blank for a plain line. */
  readonly level: number | "";
}

export interface Axis {
  readonly lines: readonly Line[];
  /** The rows by their breakdown values. */
  readonly groups: Groups;
  /** For the plain lines and for each level of totals: the line that each group counts in. */
  readonly layers: readonly Int32Array[];
  /** A row of each group, and their places as sorted. */
  readonly samples: Int32Array;
  readonly order: Int32Array;
}

/** Breaks rows down by some columns in alphabetical order, with each total after the lines that it covers. */
export function breakDown(columns: readonly Column[], rows: Int32Array, subtotals: number, given: Attributes): Axis {
  const depth = columns.length;
  const levels = Math.max(0, Math.min(depth, subtotals < 0 ? depth + subtotals + 1 : subtotals));
  const index = new KeyIndex(columns, rows);
  const samples = firstRows(index);
  const order = sortedPositions(
    columns.flatMap((column) => alphabeticKey(column, samples)),
    samples.length,
  );
  const labelsAt = (position: number): string[] => columns.map((column) => column.text(samples[order[position]]));

  const lines: Line[] = [];
  // Entry `kept` serves the totals that keep that many labels, and the last entry the plain lines.
  const lineOfGroup = Array.from({ length: levels + 1 }, () => new Int32Array(index.count));
  const blockStarts = new Array<number>(levels).fill(0);
  order.forEach((group, position) => {
    const labels = labelsAt(position);
    lineOfGroup[levels][group] = lines.push({ labels, level: "" }) - 1;
    const shared =
      position + 1 < order.length ? labelsAt(position + 1).findIndex((label, at) => label !== labels[at]) : -1;
    for (let kept = levels - 1; kept > shared; kept--) {
      const totalLabels = labels.map((label, at) =>
        at < kept ? label : given[kept === 0 ? "total label" : "subtotal label"],
      );
      const line = lines.push({ labels: totalLabels, level: kept + 1 }) - 1;
      while (blockStarts[kept] <= position) lineOfGroup[kept][order[blockStarts[kept]++]] = line;
    }
  });
  return { lines, groups: index, layers: lineOfGroup, samples, order };
}
