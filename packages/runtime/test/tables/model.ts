import * as assert from "uvu/assert";
import { memoryHost } from "../../src/host/memory-host.js";
import { Runtime } from "../../src/run/runtime.js";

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

export const rowsOf = (table): Rows => Array.from({ length: table.length }, (_, row) => table.rowTexts(row));

/** Also checks what all table code relies on: nothing is stored past a row's width or the table's end. */
export function assertHolds(table, expected: Rows, message: string) {
  assert.equal(rowsOf(table), expected, message);
  for (let row = 0; row < table.length + 3; row++) {
    assert.ok(table.width(row) <= table.columns.length, `${message}: row ${row} is wider than the columns`);
    if (row >= table.length) assert.not(table.widths[row], `${message}: row ${row} keeps a width`);
    for (let column = table.width(row); column < table.columns.length; column++) {
      assert.is(table.text(row, column), "", `${message}: stray cell at ${row}, ${column}`);
    }
  }
  for (const header of expected[0] ?? []) assert.is(table.findColumn(header), expected[0].indexOf(header), message);
}

export function byCodePoint(left: string, right: string): number {
  return Buffer.compare(Buffer.from(left), Buffer.from(right));
}

export const leading = (text: string) => parseFloat(text) || 0;
