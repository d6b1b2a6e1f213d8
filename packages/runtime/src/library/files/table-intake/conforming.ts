import {
  cellDoesNotFit,
  columnFoundTwice,
  optionalColumnMissing,
  requiredColumnMissing,
} from "../../../errors/catalogue/jobs.js";
import type { Runtime } from "../../../run/runtime.js";
import { columnAt, looksBlank, otherColumns } from "../../../tables/edit/columns.js";
import { pickCells } from "../../../tables/kernels/gather.js";
import { perDistinctText } from "../../../tables/kernels/distinct.js";
import { picked, rowsWhere } from "../../../tables/kernels/row-lists.js";
import { Column } from "../../../tables/storage/column.js";
import { Table } from "../../../tables/storage/table.js";
import { parseNumeral } from "../../../values/numeral.js";
import { headerKey, type ColumnRule, type ColumnRules } from "./rules.js";

/** A column under its rule, worked out once for each distinct text. */
interface Converted {
  readonly rule: ColumnRule;
  readonly cells: Column;
  /** For each row that is looked at, the position of its text in the two lists below. */
  readonly ids: Int32Array;
  readonly results: readonly string[];
  /** What is wrong, to follow the cell's name. */
  readonly problems: readonly (string | undefined)[];
}

const MOST_TITLE_ROWS = 20;
const UNCLEAR = "can be read in two ways, so its rule must name the decimal sign or the order";

/** In a workbook a number has no decimal sign to misread. */
function convert(rt: Runtime, rule: ColumnRule, cells: Column, rows: Int32Array, isTyped: boolean): Converted {
  const { ids, results: texts } = perDistinctText(cells, rows, (text) => text.trim());
  const { readings, wanted, isNumber } = rule.type;
  const isSettled = (text: string): boolean =>
    text === "" || (isTyped && !!isNumber && typeof parseNumeral(text) === "number");
  const tried = readings.map((read) => texts.map((text) => (isSettled(text) ? text : read(text, rt))));
  const fits = tried.map((results) => ids.reduce((count, id) => count + Number(results[id] !== undefined), 0));
  const best = tried.filter((_, at) => fits[at] === Math.max(...fits));
  const problems = texts.map((text, id) => {
    if (text === "") return rule.isRequired ? "is blank, but required" : undefined;
    if (best.some((results) => results[id] !== best[0][id])) return UNCLEAR;
    if (best[0][id] !== undefined) return undefined;
    return tried.some((results) => results[id] !== undefined) ? `is not ${wanted} like the others` : `is not ${wanted}`;
  });
  return { rule, cells, ids, results: best[0].map((result) => result ?? ""), problems };
}

/** The converted cells at these positions, under the rule's header. */
function columnOf({ rule, ids, results }: Converted, positions: Int32Array): Column {
  const distinct = new Column(0);
  results.forEach((text, id) => distinct.setText(id, text));
  const column = pickCells(distinct, picked(ids, positions, -1));
  column.setText(0, rule.header);
  return column;
}

/** Applies column rules to one table or file after the other. `unique` holds across all of them. */
export class Conformer {
  /** A row for each cell that does not fit, followed by the cells of its row as they were. */
  readonly rejects = new Table("");
  /** For each unique column, where each value came first. */
  private readonly seen: Map<string, readonly [source: string, row: number]>[];

  constructor(
    private readonly rt: Runtime,
    private readonly rules: ColumnRules,
    private readonly keepsRejects: boolean,
  ) {
    this.rejects.appendRow(["File", "Row", "Column", "Value", "Problem", ...rules.columns.map(({ header }) => header)]);
    this.seen = rules.columns.map(() => new Map());
  }

  /** A new table of the rows that fit. Blank rows, and those above the headers, are left out. */
  conform(table: Table, source: string, isTyped = false): Table {
    const top = this.headerRow(table);
    const found = this.rules.columns.map((rule) => this.findColumn(table.rowTexts(top), source, rule));
    const all = table.columns;
    const rows = rowsWhere(top + 1, table.length, (row) => !all.every((cells) => looksBlank(cells, row)));
    const converted = this.rules.columns.map((rule, at) =>
      convert(this.rt, rule, columnAt(table, found[at]), rows, isTyped),
    );
    // Position -1 makes room for the header.
    const kept = rowsWhere(-1, rows.length, (at) => at < 0 || this.admits(converted, at, source, rows[at]));
    const others = this.rules.keepsOthers ? otherColumns(all.length, found) : [];
    const keptRows = picked(rows, kept, top);
    const columns = [
      ...converted.map((column) => columnOf(column, kept)),
      ...others.map((column) => pickCells(all[column], keptRows)),
    ];
    const result = new Table(source);
    result.replace(columns, columns.length, kept.length);
    return result;
  }

  /** Exports often start with a title. Of the first rows, it is the one that names the most columns. */
  private headerRow(table: Table): number {
    const counts = Array.from({ length: Math.min(table.length, MOST_TITLE_ROWS + 1) }, (_, row) => {
      const texts = new Set(table.rowTexts(row).map(headerKey));
      return this.rules.columns.filter(({ keys }) => keys.some((key) => texts.has(key))).length;
    });
    return Math.max(0, counts.indexOf(Math.max(...counts)));
  }

  private findColumn(headers: readonly string[], source: string, { header, keys, isRequired }: ColumnRule): number {
    const [first, second] = headers.flatMap((text, column) => (keys.includes(headerKey(text)) ? column : []));
    if (second !== undefined) throw columnFoundTwice(source, header, headers[first], headers[second]);
    if (first !== undefined) return first;
    const unused = headers.filter((text) => !this.rules.columns.some((rule) => rule.keys.includes(headerKey(text))));
    const listed = unused
      .filter(Boolean)
      .slice(0, 12)
      .map((text) => `'${text}'`);
    const hint =
      listed.length > 0 ? `If it is one of ${listed.join(", ")}, add that to its rule after 'also'.` : undefined;
    if (isRequired) throw requiredColumnMissing(source, header, hint);
    this.rt.warn(optionalColumnMissing(source, header, hint));
    return -1;
  }

  private admits(converted: readonly Converted[], at: number, source: string, row: number): boolean {
    let fits = true;
    for (let index = 0; index < converted.length; index++) {
      const { rule, cells, ids, problems } = converted[index];
      const earlier = rule.isUnique ? this.seen[index].get(uniqueKey(converted[index], at)) : undefined;
      const problem = problems[ids[at]] ?? (earlier && `is already in row ${earlier[1]} of '${earlier[0]}'`);
      if (problem === undefined) continue;
      if (!this.keepsRejects) throw cellDoesNotFit(source, row, rule.header, cells.text(row), problem);
      const original = converted.map((column) => column.cells.text(row));
      this.rejects.appendRow([source, row, rule.header, cells.text(row), problem, ...original]);
      fits = false;
    }
    for (let index = 0; fits && index < converted.length; index++) {
      const key = converted[index].rule.isUnique ? uniqueKey(converted[index], at) : "";
      if (key !== "") this.seen[index].set(key, [source, row]);
    }
    return fits;
  }
}

/** As numbers, 1.50 and 1.5 are the same. */
function uniqueKey({ rule, ids, results }: Converted, at: number): string {
  const text = results[ids[at]];
  return rule.type.isNumber && text.includes(".") ? text.replace(/\.?0*$/, "") : text;
}
