import { builtin } from "../../declare/builtin.js";
import { integer, oneOf, optional, table, type Parameter } from "../../declare/parameters.js";
import { sheetStyleOf } from "../../../formats/style/style.js";
import { sequence } from "../../../tables/access/specifiers.js";
import { attributePairs, between, unknownAttribute } from "./attributes.js";
import { cellRange, Painter } from "./paint.js";

export const OPTIONS = {
  min: optional(between(1, 255)("min"), 4),
  max: optional(between(1, 255)("max"), 255),
  factor: optional(between(0.1, 20)("factor"), 1.2),
  quantile: optional(between(0, 1)("quantile"), 1),
  wrapText: optional(oneOf("wrap text", ["headers", "table", "body", "none"]), "headers"),
  startingRow: optional(integer("starting row"), 0),
  stoppingRow: optional(integer("stopping row"), 50),
  startingColumn: optional(integer("starting column"), 0),
  stoppingColumn: optional(integer("stopping column"), -1),
};
const DOUBLE_WIDTH = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}]/gu;

/** Of the longest line. */
function textWidth(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  return text.split("\n").reduce((widest, line) => Math.max(widest, [...line.replace(DOUBLE_WIDTH, "..")].length), 0);
}

/** The lines from `first` to `last` that exist. Negative numbers count from the end. */
function span(first: number, last: number, count: number): number[] {
  const fromStart = (index: number): number => (index < 0 ? index + count : index);
  return sequence(Math.max(0, fromStart(first)), Math.min(count - 1, fromStart(last)));
}

export const tableStyleAutoWidth = builtin(
  {
    name: "table style auto width",
    summary: "Fits the widths of the columns to their contents.",
    parameters: [table("table"), attributePairs(0)],
    returns: "nothing",
    tableSteps: [],
  },
  (rt, table, pairs) => {
    const given = new Map(pairs);
    const names = Object.values(OPTIONS).map(({ name }) => name);
    for (const name of given.keys()) if (!names.includes(name)) throw unknownAttribute(name, names);
    const option = <Converted>({ name, convert, fallback }: Parameter<Converted>): Converted =>
      given.has(name) ? convert(given.get(name)!, rt) : fallback!;
    const min = Math.ceil(option(OPTIONS.min));
    const max = Math.ceil(option(OPTIONS.max));
    const factor = option(OPTIONS.factor);
    const quantile = option(OPTIONS.quantile);
    const wrapped = option(OPTIONS.wrapText);
    const rows = span(option(OPTIONS.startingRow), option(OPTIONS.stoppingRow), table.length);
    const columns = span(option(OPTIONS.startingColumn), option(OPTIONS.stoppingColumn), table.columns.length);

    const wrapper = new Painter(rt, table, { cell: { wrap: true }, layout: {} });
    for (const column of columns) {
      // A formula shows its result, not its text.
      const shown = rows
        .map((row) => table.text(row, column))
        .filter((text) => !rt.settings.formulas || !/^=./s.test(text));
      const widths = Float64Array.from(shown, textWidth).sort();
      const width = widths[Math.max(0, Math.ceil(quantile * widths.length - 1e-9) - 1)] ?? 0;
      sheetStyleOf(rt, table).columns.line(column).size = Math.min(
        max,
        Math.max(min, Math.ceil(width * factor - 1e-9)),
      );
      const lastRow = wrapped === "headers" ? 0 : table.length - 1;
      if (wrapped !== "none") wrapper.cells(cellRange(Number(wrapped === "body"), lastRow, column, column));
    }
  },
);
