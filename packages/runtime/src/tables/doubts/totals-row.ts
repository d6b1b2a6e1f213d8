import { totalsAsData } from "../../errors/catalogue/warnings.js";
import type { Runtime } from "../../run/runtime.js";
import { stringIn, type Value } from "../../values/value.js";
import { dataRows } from "../kernels/row-lists.js";
import type { Column } from "../storage/column.js";
import type { Dictionary } from "../storage/dictionary.js";
import type { Table } from "../storage/table.js";
import { origins } from "./origins.js";
import { isWorthALook } from "./patience.js";

const LABEL =
  /^\W*(grand |sub-?)?(tota+l(e?s|[eit])?\b|sum(me|a)?\b|somm[ae]|gesamt|zwischensumme|ergebnis|итого|合计|合計)|\b((sub)?total|ergebnis)\W*$/i;
/** One row that equals another proves little, so its label must not be a name such as Total Fitness. */
const BARE_LABEL = /^\W*(grand )?\S+\W*$/i;
/** Blank rows or a note may follow the totals. */
const LAST_ROWS = 4;
/** Where the label may stand. */
const FIRST_COLUMNS = 8;
/** A column with more distinct texts is searched for labels only at its ends. */
const MOST_TEXTS = 4096;
/** Each row may have been rounded to cents apart from the total. */
const SLACK_PER_ROW = 0.005;

class Sum {
  value = 0;
  count = 0;

  add(number: number): void {
    this.value += number;
    this.count += Number(number !== 0);
  }

  explains(total: number, leastRows: number): boolean {
    const slack = Math.min(this.count * SLACK_PER_ROW, Math.abs(total) / 1000);
    return this.count >= leastRows && Math.abs(this.value - total) <= slack;
  }
}

const labelsFound = new WeakMap<Dictionary, { searched: number; codes: Set<number> }>();

/** Each text is looked at once, however often its table is summed. */
function labelCodes(dictionary: Dictionary): ReadonlySet<number> {
  const found = labelsFound.get(dictionary) ?? { searched: 0, codes: new Set<number>() };
  labelsFound.set(dictionary, found);
  while (found.searched < dictionary.size && dictionary.size <= MOST_TEXTS)
    if (LABEL.test(dictionary.text(++found.searched))) found.codes.add(found.searched);
  return found.codes;
}

/** The rows that are labelled or declared as totals. */
function markedRows(table: Table): Set<number> {
  const last = table.length - 1;
  const marked = new Set(origins.get(table)?.hasTotalsRow ? [last] : []);
  for (const cells of table.columns.slice(0, FIRST_COLUMNS)) {
    for (let back = 0; back <= LAST_ROWS && back < last; back++) {
      const row = back < LAST_ROWS ? last - back : 1;
      if (LABEL.test(cells.text(row))) marked.add(row);
    }
    const labels = labelCodes(cells.dictionary);
    if (labels.size === 0 || !isWorthALook(cells, table.length)) continue;
    for (let row = 1; row <= last; row++) if (labels.has(cells.codes[row])) marked.add(row);
  }
  return marked;
}

/** Those of the marked rows that are the sum of all others, or of the block above or below them. */
function totalsAmong(table: Table, column: Column, rows: Int32Array, marked: ReadonlySet<number>): number[] {
  const [all, unmarked, blocks] = [new Sum(), new Sum(), [new Sum()]];
  const candidates: number[] = [];
  for (const row of rows) {
    const number = column.number(row) || 0;
    all.add(number);
    if (number !== 0 && marked.has(row)) {
      candidates.push(row);
      blocks.push(new Sum());
    } else {
      unmarked.add(number);
      blocks[candidates.length].add(number);
    }
  }
  const totals = candidates.filter((row, at) =>
    [unmarked, blocks[at], blocks[at + 1]].some((sum) => sum.explains(column.number(row), 2)),
  );
  // Among the many rows of a supplier named Total, one may be the sum of its neighbours by chance.
  if (2 * totals.length > candidates.length) return totals;
  return candidates.filter((row) => {
    const texts = table.columns.slice(0, FIRST_COLUMNS).map((cells) => cells.text(row));
    const isBare = texts.some((text) => LABEL.test(text) && BARE_LABEL.test(text));
    return unmarked.explains(column.number(row), 2) || all.explains(2 * column.number(row), isBare ? 2 : 3);
  });
}

/**
 * Warns if one of `rows` is labelled or declared as a total or subtotal, and is one. A table without such a label costs
 * only a look at its distinct texts. `isMerged` says whether a row is added to any other.
 */
export function warnOfTotalsRow(
  rt: Runtime,
  table: Table,
  column: Column,
  rows?: Int32Array,
  isMerged: (row: number) => boolean = () => true,
): void {
  const marked = markedRows(table);
  if (marked.size === 0 || !isWorthALook(column, table.length)) return;
  const totals = totalsAmong(table, column, rows ?? dataRows(table), marked);
  const row = [totals[0], totals.at(-1)].find((one) => one !== undefined && isMerged(one));
  if (row !== undefined)
    rt.warn(totalsAsData({ table: table.name, header: column.header, row, text: column.text(row) }, totals.length));
}

const checkedVersions = new WeakMap<Column, number>();

/** Stands before a statement that sums a whole column. */
export function checkTotals(rt: Runtime, tableName: Value, header: Value): null {
  const table = rt.tables.get(stringIn(tableName) ?? "");
  const column = table && !table.gap ? table.columns[table.findColumn(stringIn(header) ?? "")] : undefined;
  if (!column || checkedVersions.get(column) === column.version) return null;
  checkedVersions.set(column, column.version);
  warnOfTotalsRow(rt, table!, column);
  return null;
}
