import { badCall } from "../../../errors/argument.js";
import { lookalikeKeys } from "../../../errors/catalogue/warnings.js";
import { leadingNumber } from "../../../locale/formatting/parse-number.js";
import type { Runtime } from "../../../run/runtime.js";
import { insertionColumn, isNoColumns, oneColumn, skipMissingHeader } from "../../../tables/access/column-arguments.js";
import { forEachRow, rowTest, withContext } from "../../../tables/access/selection.js";
import { warnOfTextAsNumber } from "../../../tables/doubts/doubtful-numbers.js";
import { findLookalikes } from "../../../tables/doubts/lookalike-keys.js";
import { checkShape, columnAt, insertColumns, writableColumn } from "../../../tables/edit/columns.js";
import { groupMembers, firstRows } from "../../../tables/kernels/groups.js";
import { KeyIndex } from "../../../tables/kernels/keys.js";
import { cellNumbers } from "../../../tables/kernels/numbers.js";
import { dataRows, withHeaderRow, rowRun } from "../../../tables/kernels/row-lists.js";
import { copyCells } from "../../../tables/kernels/scatter.js";
import { Column } from "../../../tables/storage/column.js";
import type { Table } from "../../../tables/storage/table.js";
import { compareText } from "../../../values/code-points.js";
import { toText } from "../../../values/text.js";
import { toSet, type Value } from "../../../values/value.js";
import { builtin, type Builtin } from "../../declare/builtin.js";
import {
  columns,
  expression,
  integer,
  optional,
  strings,
  table,
  type ExpressionPiece,
} from "../../declare/parameters.js";
import { needs } from "../../declare/table-steps.js";

/** From this many new columns on, storing their blanks costs more than looking entries up. */
const MANY_COLUMNS = 8;

interface Keys {
  readonly texts: readonly string[];
  /** For each row, its key's index in `texts`; -1 if the row is left out. */
  readonly ofRow: Int32Array;
}

function readKeys(rt: Runtime, source: Table, key: ExpressionPiece, limitation?: ExpressionPiece): Keys {
  const keys = new Column();
  keys.reserve(source.length);
  const included = new Int32Array(source.length);
  let count = 0;
  withContext(rt, source, 1, undefined, (context) => {
    const isIncluded = limitation && rowTest(context, limitation);
    forEachRow(rt, context, 1, (row) => {
      if (!isIncluded || isIncluded()) keys.set((included[count++] = row), key());
    });
  });
  const groups = new KeyIndex([keys], included.subarray(0, count));
  const texts = Array.from(firstRows(groups), (row) => keys.text(row));
  const ofRow = new Int32Array(included.length).fill(-1);
  for (let index = 0; index < count; index++) ofRow[included[index]] = groups.groupOf[index];
  const twins = findLookalikes(texts.length, (index) => texts[index]);
  const [odd, other] = (twins ?? []).map((index) => ({
    table: source.name,
    row: ofRow.indexOf(index),
    text: texts[index],
  }));
  if (twins) rt.warn(lookalikeKeys(odd, other));
  return { texts, ofRow };
}

interface Spread {
  readonly values: Value;
  readonly keys: Keys;
  /** The keys that get a column. */
  readonly headers: readonly string[];
  readonly others: Value;
  readonly destination: Value;
  readonly accumulates: boolean;
}

function writeValues(cells: Column, rows: Int32Array, source: Column, sourceRows: Int32Array, adds: boolean): void {
  if (!adds) return copyCells(cells, rows, source, sourceRows);
  const before = cellNumbers(cells, rows, leadingNumber).slice();
  cellNumbers(source, sourceRows, leadingNumber).forEach((value, index) =>
    cells.setNumber(rows[index], before[index] + value),
  );
}

/** Returns how many of `headers` were new. */
function spread(
  rt: Runtime,
  target: Table,
  { values, keys, headers, others, destination, accumulates }: Spread,
): number {
  const source = columnAt(target, oneColumn(target, values));
  const at = insertionColumn(target, destination);
  if (target.length === 0) return 0;
  const slots = headers.map((header) => ({ header, column: target.findColumn(header) }));
  const added = slots.filter(({ column }) => column < 0).length;
  checkShape(target.length, target.columns.length + added);
  const slotOf = new Map(headers.map((header, slot) => [header, slot]));
  let otherSlot = headers.length;
  if (!isNoColumns(others)) {
    const header = toText(toSet(others)[0]);
    const column = oneColumn(target, others, skipMissingHeader);
    if (column < 0 && slotOf.has(header)) otherSlot = slotOf.get(header)!;
    else slots.push({ header, column });
  }

  const slotOfKey = keys.texts.map((text) => slotOf.get(text) ?? otherSlot);
  const rows = dataRows(target);
  const groupOf = new Int32Array(rows.length);
  for (let row = 1; row <= rows.length; row++)
    groupOf[row - 1] = keys.ofRow[row] >= 0 ? slotOfKey[keys.ofRow[row]] : otherSlot;
  const { starts, members } = groupMembers({ rows, groupOf, count: headers.length + 1 });
  if (accumulates)
    warnOfTextAsNumber(rt, target.name, source, members.subarray(0, starts[slots.length]), leadingNumber);
  const inserted: Column[] = [];
  const isSparse = added >= MANY_COLUMNS;
  slots.forEach(({ header, column }, slot) => {
    const own = members.subarray(starts[slot], starts[slot + 1]);
    if (accumulates && column >= 0) warnOfTextAsNumber(rt, target.name, columnAt(target, column), own, leadingNumber);
    if (column >= 0) return writeValues(writableColumn(target, column, own), own, source, own, accumulates);
    const cells = new Column();
    cells.reserve(isSparse ? own.length + 1 : target.length);
    cells.setText(0, header);
    writeValues(cells, isSparse ? rowRun(1, own.length + 1) : own, source, own, accumulates);
    inserted.push(isSparse ? new Column().holdSparse({ rows: withHeaderRow(target, own), cells }) : cells);
  });
  insertColumns(target, at, inserted);
  return added;
}

const verb = (accumulates: boolean): string => (accumulates ? "Adds" : "Copies");
const LEADING = [table("table"), columns("value column"), expression("key")] as const;
const TRAILING = [optional(columns("column for others"), []), optional(columns("destination"), -1)] as const;

function byKeys(name: string, accumulates: boolean): Builtin {
  return builtin(
    {
      name,
      summary: `${verb(accumulates)} each row's value to the column that its key names, and counts the new columns.`,
      parameters: [...LEADING, optional(expression("limitation")), optional(integer("most columns"), -1), ...TRAILING],
      returns: "numeral",
      tableSteps: [...needs("value column"), { does: "writes" }],
    },
    (rt, target, values, key, limitation, most, others, destination) => {
      const keys = readKeys(rt, target, key, limitation);
      let allowed = most < 0 ? Infinity : most;
      const headers = keys.texts.toSorted(compareText).filter((text) => target.findColumn(text) >= 0 || allowed-- > 0);
      return spread(rt, target, { values, keys, headers, others, destination, accumulates });
    },
  );
}

function byGivenHeaders(name: string, accumulates: boolean): Builtin {
  return builtin(
    {
      name,
      summary: `${verb(accumulates)} each row's value to the one of the given columns that its key names.`,
      parameters: [...LEADING, strings("headers"), ...TRAILING],
      returns: "numeral",
      tableSteps: [...needs("value column"), { does: "writes" }],
    },
    (rt, target, values, key, headers, others, destination) => {
      if (new Set(headers).size < headers.length) throw badCall("Each header may be given only once.");
      return spread(rt, target, { values, keys: readKeys(rt, target, key), headers, others, destination, accumulates });
    },
  );
}

export const tableSpread = byKeys("table spread", false);
export const tableSpreadAccumulating = byKeys("table spread accumulating", true);
export const tableSpreadGivenHeaders = byGivenHeaders("table spread given headers", false);
export const tableSpreadGivenHeadersAccumulating = byGivenHeaders("table spread given headers accumulating", true);
