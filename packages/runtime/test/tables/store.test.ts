import { test } from "uvu";
import * as assert from "uvu/assert";
import * as basics from "../../src/library/tables/table-basics/index.js";
import * as columns from "../../src/library/tables/table-columns/index.js";
import * as contents from "../../src/library/tables/table-contents/index.js";
import * as rowVerbs from "../../src/library/tables/table-rows/index.js";
import { Column } from "../../src/tables/storage/column.js";
import { gatherRows, truncateRow } from "../../src/tables/edit/rows.js";
import { checkTables } from "../../src/tables/storage/invariants.js";
import { assertHolds, CELLS, load, newRuntime, rowsOf, seeded, type Random, type Rows } from "./model.js";
import { pickCells } from "../../src/tables/kernels/gather.js";

const widest = (rows: Rows) => Math.max(0, ...rows.map((row) => row.length));
const padded = (row: string[], width: number) => row.concat(Array(Math.max(0, width - row.length)).fill(""));
const someRows = (rows: Rows, random: Random) => [...rows.keys()].filter((row) => row > 0 && random.below(2) === 0);

function write(rows: Rows, row: number, column: number, text: string) {
  while (rows.length <= row) rows.push([]);
  (rows[row] = padded(rows[row], column + 1))[column] = text;
}

/** Each changes the table "t" and the model alike. It returns the new model, or changes it in place. */
const EDITS: Record<string, (rt, rows: Rows, random: Random) => Rows | void> = {
  "write a cell"(rt, rows, { below, pick }) {
    const [row, column, text] = [below(rows.length + 2), below(7), pick(CELLS)];
    rt.table("t").set(row, column, text);
    write(rows, row, column, text);
  },
  "write a number"(rt, rows, { below }) {
    const [row, column, number] = [below(rows.length + 1), below(5), (below(200) - 100) / 8];
    rt.table("t").set(row, column, number);
    write(rows, row, column, String(number));
  },
  append(rt, rows, { below, pick, list }) {
    const added = list(below(6), () => list(below(6), () => pick(CELLS)));
    basics.tableAppend(rt, "t", added);
    return rows.concat(added);
  },
  "cut a row"(rt, rows, { below }) {
    const [row, width] = [below(rows.length), below(4)];
    truncateRow(rt.table("t"), row, width);
    rows[row] = rows[row].slice(0, width);
  },
  "insert rows"(rt, rows, { below, list }) {
    const [row, count] = [below(rows.length), below(3)];
    rowVerbs.tableInsertRows(rt, "t", row, count);
    rows.splice(row, 0, ...list(count, () => []));
  },
  "delete rows"(rt, rows, { below }) {
    const [row, count] = [below(rows.length), below(4)];
    rowVerbs.tableDeleteRows(rt, "t", row, count);
    rows.splice(row, count);
  },
  "delete selected runs"(rt, rows, random) {
    const [selected, count, offset] = [someRows(rows, random).slice(0, 2), random.below(3), random.below(3) - 1];
    rowVerbs.tableDeleteSelectedRows(rt, "t", () => selected, count, offset);
    return rows.filter(
      (_, row) => row === 0 || !selected.some((at) => row >= at + offset && row < at + offset + count),
    );
  },
  "insert below selected rows"(rt, rows, random) {
    const selected = someRows(rows, random).slice(0, 2);
    rowVerbs.tableInsertSelectedRows(
      rt,
      "t",
      () => selected,
      () => 2,
      0,
    );
    return rows.flatMap((row, at) => (selected.includes(at) ? [row, row.slice(0, 1), row.slice(0, 1)] : [row]));
  },
  "move rows out and back"(rt, rows, random) {
    const selected = someRows(rows, random);
    basics.tableInitialize(rt, "u", ["x"]);
    rowVerbs.tableMoveSelectedRows(rt, "t", "u", -1, () => selected);
    rowVerbs.tableMoveRows(rt, "u", "t", 1);
    return [
      rows[0],
      ...selected.map((row) => rows[row]),
      ...rows.filter((_, row) => row > 0 && !selected.includes(row)),
    ];
  },
  "insert a column"(rt, rows, { below, pick }) {
    const [at, header, value] = [below(6), pick(CELLS), pick(CELLS)];
    columns.tableInsertColumns(rt, "t", header, value, at);
    return rows.map((row, index) => padded(row, at).toSpliced(at, 0, index === 0 ? header : value));
  },
  "delete columns"(rt, rows, { below }) {
    const gone = [below(7), below(7)];
    columns.tableDeleteColumns(rt, "t", gone);
    return rows.map((row) => row.filter((_, column) => !gone.includes(column)));
  },
  "copy a column"(rt, rows, { below }) {
    const [from, to] = [below(6), below(6)];
    columns.tableCopyColumns(rt, "t", from, to);
    rows.forEach((row, index) => write(rows, index, to, row[index === 0 ? to : from] ?? ""));
  },
  "insert cells in rows"(rt, rows, random) {
    const [selected, at, value] = [someRows(rows, random), random.below(5), random.pick(CELLS)];
    contents.tableInsertCellsSelectedRows(rt, "t", () => selected, at, 2, value);
    for (const row of selected) rows[row] = padded(rows[row], at).toSpliced(at, 0, value, value);
  },
  "delete cells in rows"(rt, rows, random) {
    const [selected, at, count] = [someRows(rows, random), random.below(5), random.below(4)];
    contents.tableDeleteCellsSelectedRows(rt, "t", () => selected, at, count);
    for (const row of selected) rows[row].splice(at, count);
  },
  "shift a column's cells"(rt, rows, { below, pick }) {
    const [column, at, inserts] = [below(5), below(rows.length), pick([true, false])];
    const cells = rows.map((row) => row[column] ?? "");
    if (inserts) contents.tableInsertCellsInColumns(rt, "t", column, at, 1, "new");
    else contents.tableDeleteCellsInColumns(rt, "t", column, at);
    const shifted = inserts ? cells.toSpliced(at, 0, "new") : [...cells.toSpliced(at, 1), ""];
    if (inserts) rows.push([]);
    shifted.forEach((text, row) => (text !== "" || column < rows[row].length) && write(rows, row, column, text));
  },
  transpose(rt, rows, { list }) {
    contents.tableTranspose(rt, "t");
    return list(widest(rows), (column) => rows.map((row) => row[column] ?? ""));
  },
  mirror(rt, rows) {
    contents.tableFlipHorizontally(rt, "t");
    return rows.map((row) => padded(row, widest(rows)).reverse());
  },
  trim(rt, rows) {
    contents.tableFit(rt, "t", "trim");
    return rows.map((row) => row.slice(0, row.findLastIndex((text) => text !== "") + 1));
  },
  "change a copy"(rt, _rows, { pick }) {
    basics.tableCopyTable(rt, "t", "copy");
    for (let row = 0; row < 4; row++) rt.table("copy").set(row, row, pick(CELLS));
  },
  "start over"(rt, rows, { below }) {
    const kept = rows.slice(below(2)).map((row) => row.slice(below(2)));
    basics.tableInitialize(rt, "t", kept);
    return kept;
  },
};

test("the column store follows a model of string rows through random edits", () => {
  for (let seed = 1; seed <= 150; seed++) {
    const random = seeded(seed);
    const rt = newRuntime();
    let rows = random.list(random.below(8), () => random.list(random.below(6), () => random.pick(CELLS)));
    const table = load(rt, "t", rows);
    for (let step = 0; step < 40; step++) {
      const name = rows.length === 0 ? "append" : random.pick(Object.keys(EDITS));
      rows = EDITS[name](rt, rows, random) ?? rows;
      assertHolds(table, rows, `seed ${seed}, step ${step}: ${name}`);
    }
  }
});

test("large tables, which are rearranged in their own storage, follow the model too", () => {
  for (const isRagged of [false, true]) {
    const { below, pick, list } = seeded(3);
    const rt = newRuntime();
    const data = list(6000, (id) =>
      [String(id), pick(CELLS), "same", id < 9 ? "early" : ""].slice(0, isRagged ? below(5) : 4),
    );
    const table = load(rt, "t", [["id", "mixed", "same", "short"], ...data]);
    basics.tableCopyTable(rt, "t", "copy");
    rowVerbs.tableDeleteSelectedRows(rt, "t", () => rt.context!.row % 5 === 0);
    rowVerbs.tableFlipRows(rt, "t");
    basics.tableAppendBlankRows(rt, "t", 1);
    const kept = data.filter((_, index) => index % 5 !== 4).reverse();
    assertHolds(table, [["id", "mixed", "same", "short"], ...kept, []], `ragged: ${isRagged}`);
    assert.equal(rowsOf(rt.table("copy")).slice(1), data);
  }
});

test("a cell that is rewritten without end does not pile up texts", () => {
  const table = load(newRuntime(), "t", [["header"], ["kept"]]);
  for (let count = 0; count < 20_000; count++) table.set(2, 0, `text ${count}`);
  assert.equal(rowsOf(table), [["header"], ["kept"], ["text 19999"]]);
  assert.ok(table.columns[0].dictionary.size < 2000);
});

test("a copy shares its buffers until either side is written to", () => {
  const rt = newRuntime();
  const rows = [
    ["n", "text"],
    ["1.50", "a"],
    ["2", "b"],
    ["x", "7"],
  ];
  const table = load(rt, "t", rows);
  basics.tableCopyTable(rt, "t", ["u", "v"]);
  const [copy, other] = [rt.table("u"), rt.table("v")];
  copy.set(0, 0, "renamed");
  assert.ok(table.columns.every((column, at) => column.sharesCellsWith(copy.columns[at])));
  copy.set(1, 0, 9);
  table.set(2, 1, "c");
  gatherRows(table, Int32Array.of(0, 3, 2, 1));
  assertHolds(table, [rows[0], rows[3], ["2", "c"], rows[1]], "original");
  assertHolds(copy, [["renamed", "text"], ["9", "a"], rows[2], rows[3]], "written copy");
  assertHolds(other, rows, "untouched copy");
});

test("a column knows its kind, whatever its header", () => {
  const kinds = [["1", "", "2.50"], ["a", "007", ""], ["a", "1"], [""]].map((cells) => {
    const { columns } = load(newRuntime(), "t", [["2024"], ...cells.map((cell) => [cell])]);
    return columns[0].kind;
  });
  assert.equal(kinds, ["numbers", "texts", "mixed", "blank"]);
});

test("the checking mode finds a broken column", () => {
  const faults = {
    "both a number and a text": (column) => (column.codes[1] = 1),
    "not in the dictionary": (column) => (column.codes[2] = 9),
    "one stored form": (column) => (column.numbers[1] = 0.1 + 0.2),
    "stray cell": (column) => column.setText(5, "x"),
  };
  for (const [message, spoil] of Object.entries(faults)) {
    const table = load(newRuntime(), "t", [["h"], ["1"], ["a"]]);
    spoil(table.columns[0]);
    assert.throws(() => checkTables([table]), new RegExp(message));
  }
});

test("a sparse column reads alike before and after it is written to", () => {
  const cells = new Column();
  ["header", "1.50", "text", "7"].forEach((text, row) => cells.setText(row, text));
  const sparse = new Column().holdSparse({ rows: Int32Array.of(0, 2, 3, 6), cells });
  const copy = sparse.clone();
  const texts = (column) => Array.from({ length: 8 }, (_, row) => column.text(row));
  assert.equal(texts(sparse), ["header", "", "1.50", "text", "", "", "7", ""]);
  assert.equal(texts(pickCells(sparse, Int32Array.of(6, -1, 1, 2))).slice(0, 4), ["7", "", "", "1.50"]);
  assert.ok(sparse.sparse, "reading leaves it sparse");
  sparse.setText(7, "more");
  assert.equal(texts(sparse), ["header", "", "1.50", "text", "", "", "7", "more"]);
  assert.is(sparse.number(2), 1.5);
  assert.is(copy.text(7), "");
});

test("rows move correctly between the blocks of a very long table", () => {
  const { below, list } = seeded(1);
  const table = load(newRuntime(), "t", [
    ["n", "text"],
    ...list(200_000, (row) => [`${row + 1}`, `r${(row + 1) % 999}`]),
  ]);
  const order = Int32Array.from(list(180_000, (index) => (index === 0 ? 0 : 1 + below(200_000))));
  gatherRows(table, order);
  assert.is(table.length, order.length);
  assert.ok(order.every((row, at) => at === 0 || table.rowTexts(at).join() === `${row},r${row % 999}`));
});

test.run();
