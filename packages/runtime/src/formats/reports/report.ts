// What a table carries into a report besides the styles of its cells. Columns are kept by position, as for styles, and
// the rows are those that the table has when it is saved.

import type { CellStyle } from "../style/style.js";
import type { CellRange } from "../xlsx/cell-address.js";

export const CHART_KINDS = ["column", "bar", "line", "area", "pie", "scatter"] as const;
export const OPERATORS = ["=", "<>", "<", "<=", ">", ">=", "between", "not between"] as const;

export interface Chart {
  readonly kind: (typeof CHART_KINDS)[number];
  /** The column with the labels, or with a scatter chart's x values. */
  readonly categories: number;
  readonly series: readonly number[];
  readonly isStacked: boolean;
  readonly title: string;
  readonly categoryTitle: string;
  readonly valueTitle: string;
  readonly hasLegend: boolean;
  /** RRGGBB, for one series after the other, or for a pie's slices. */
  readonly colors: readonly string[];
  /** The cell at its top left. Without one it stands beside the table. */
  readonly position: CellRange | undefined;
  /** In pixels. */
  readonly width: number;
  readonly height: number;
}

export interface Comparison {
  readonly kind: "comparison";
  readonly operator: (typeof OPERATORS)[number];
  /** As a sheet holds them: a date is its serial number. */
  readonly limits: readonly (number | string | boolean)[];
  readonly style: CellStyle;
}

export type Condition = { readonly columns: readonly number[] } & (
  | Comparison
  | { readonly kind: "color scale"; readonly colors: readonly string[] }
  | { readonly kind: "data bar"; readonly color: string }
);

export interface Report {
  readonly charts: Chart[];
  /** A later one goes before an earlier one. */
  readonly conditions: Condition[];
  readonly merged: CellRange[];
  excelTable?: { readonly name: string; readonly style: string | undefined };
}

export const colorAt = ({ colors }: Chart, index: number): string => colors[index % colors.length];
