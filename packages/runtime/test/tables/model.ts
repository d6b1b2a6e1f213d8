import * as assert from "uvu/assert";
import { memoryHost } from "../../src/host/memory-host.js";
import { Runtime } from "../../src/run/runtime.js";
import { ColumnBuilder } from "../../src/tables/storage/builder.js";
import { columnFrom } from "../../src/tables/storage/built-column.js";
import { checkTables } from "../../src/tables/storage/invariants.js";

/** A table as the language describes it: ragged rows of text. */
export type Rows = string[][];

export { seeded, type Random } from "../../../../test/support/random.js";

/** Texts that the column store keeps in different ways, and some that nearly collide. */
export const CELLS = [
  ...["", "", " ", "a", "A", "a b", "ab", "b", "é", "\uffff", "😀", "__proto__", "2024-02-29", "12 kg"],
  ...["0", "-0", "0.0", "1", "1.0", "1.5", "1.50", "007", "7", "-3", "10", ".5", "1e3", "0.0000001"],
  ...["12345678901234567890", "12345678901234567891", "0.12345678901", "123456789012.125"],
];

export const newRuntime = () => new Runtime({ ...memoryHost(), now: () => new Date(2025, 5, 1), random: () => 0 });

export function load(rt: Runtime, name: string, rows: Rows) {
  const table = rt.ensureTable(name);
  table.replace();
  for (const row of rows) table.appendRow(row);
  return table;
}

/** A column as a file would give it. Cell n is `texts[picks[n]]`, or blank for -1; the header is the first text. */
export function loadedColumn(texts: string[], picks = [...texts.keys()]) {
  const starts = new Int32Array(texts.length + 1);
  texts.forEach((text, at) => (starts[at + 1] = starts[at] + Buffer.byteLength(text)));
  const builder = new ColumnBuilder(picks.length);
  picks.forEach((pick, row) => pick >= 0 && builder.addText(row, row === 0 ? 1 : pick + 1));
  const bytes = new TextEncoder().encode(`${texts.join("")}    `);
  return columnFrom(builder.finish(picks.length, { bytes, starts, isDistinct: false, isRepetitive: false }));
}

export const rowsOf = (table): Rows => Array.from({ length: table.length }, (_, row) => table.rowTexts(row));

/** Also checks the invariants that all table code relies on. */
export function assertHolds(table, expected: Rows, message: string) {
  assert.equal(rowsOf(table), expected, message);
  checkTables([table]);
  for (const header of expected[0] ?? []) assert.is(table.findColumn(header), expected[0].indexOf(header), message);
}

export function byCodePoint(left: string, right: string): number {
  return Buffer.compare(Buffer.from(left), Buffer.from(right));
}

export const leading = (text: string) => parseFloat(text) || 0;
