// A web page cannot keep conditions live, so they are worked out once, by Excel's rules.

import type { Table } from "../../tables/storage/table.js";
import type { CellStyle } from "../style/style.js";
import type { CellTyper } from "../xlsx/cell-content.js";
import type { Comparison, Condition } from "./report.js";

type SheetValue = Comparison["limits"][number];

export interface Look {
  style: CellStyle;
  /** A data bar's colour, and its length in percent. */
  bar?: readonly [string, number];
}

const RANKS = ["number", "string", "boolean"];
const [SHORTEST_BAR, LONGEST_BAR] = [10, 90];

/** A blank is 0 or an empty text. Any text is greater than any number, and case does not count. */
function compare(cell: SheetValue | undefined, limit: SheetValue): number {
  const value = cell ?? (typeof limit === "string" ? "" : typeof limit === "boolean" ? false : 0);
  if (typeof value !== typeof limit) return RANKS.indexOf(typeof value) - RANKS.indexOf(typeof limit);
  if (typeof value !== "string") return Number(value) - Number(limit);
  return value.toLowerCase().localeCompare(String(limit).toLowerCase(), "en");
}

function passes(value: SheetValue | undefined, { operator, limits }: Comparison): boolean {
  const [first, second] = limits.map((limit) => Math.sign(compare(value, limit)));
  if (operator.endsWith("between")) return first * second <= 0 === (operator === "between");
  return operator.includes(first < 0 ? "<" : first > 0 ? ">" : "=");
}

function blend(from: string, to: string, share: number): string {
  const channel = (color: string, at: number): number => parseInt(color.slice(at, at + 2), 16);
  const mixed = [0, 2, 4].map((at) => Math.round(channel(from, at) + share * (channel(to, at) - channel(from, at))));
  return mixed.map((value) => value.toString(16).padStart(2, "0")).join("");
}

const shareOf = (value: number, low: number, high: number): number => (high > low ? (value - low) / (high - low) : 1);

function ruleFor(
  condition: Condition,
  numbers: () => Float64Array,
): (value: SheetValue | undefined, look: Look) => void {
  if (condition.kind === "comparison")
    return (value, look) => passes(value, condition) && Object.assign(look.style, condition.style);
  const sorted = numbers().sort();
  const [low, high] = [sorted[0], sorted.at(-1)!];
  const median = (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
  return (value, look) => {
    if (typeof value !== "number") return;
    if (condition.kind === "data bar") {
      look.bar = [condition.color, Math.round(SHORTEST_BAR + (LONGEST_BAR - SHORTEST_BAR) * shareOf(value, low, high))];
      return;
    }
    const [first, second, third] = condition.colors;
    if (third && value > median) look.style.fillColor = blend(second, third, shareOf(value, median, high));
    else look.style.fillColor = blend(first, second, shareOf(value, low, third ? median : high));
  };
}

/** What the conditions add to a cell. Undefined for one that none of them covers. */
export function conditionsNow(
  table: Table,
  conditions: readonly Condition[],
  typer: CellTyper,
): (row: number, column: number) => Look | undefined {
  function valueAt(row: number, column: number): SheetValue | undefined {
    const content = typer.content(table, row, column, undefined);
    return content.kind === "blank" ? undefined : content.value;
  }
  function numbersIn(columns: readonly number[]): Float64Array {
    const values = columns.flatMap((column) =>
      Array.from({ length: table.length - 1 }, (_, row) => valueAt(row + 1, column)),
    );
    return Float64Array.from(values.filter((value) => typeof value === "number"));
  }
  const rules = conditions.map((condition) => ({
    columns: condition.columns,
    apply: ruleFor(condition, () => numbersIn(condition.columns)),
  }));
  return (row, column) => {
    let look: Look | undefined;
    for (const { columns, apply } of rules)
      if (row > 0 && columns.includes(column)) apply(valueAt(row, column), (look ??= { style: {} }));
    return look;
  };
}
