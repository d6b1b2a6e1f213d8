// Parquet, Arrow and JSON records. test/data/typed.py makes the files of other writers.
import fs from "node:fs";
import { tableFromIPC } from "@uwdata/flechette";
import { parquetMetadata, parquetReadObjects } from "hyparquet";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { leafReading } from "../../src/formats/parquet/leaf-cells.js";
import { doubleCell } from "../../src/formats/typed/cells.js";
import { CellCollector } from "../../src/formats/typed/collector.js";
import { readRuns } from "../../src/formats/parquet/runs.js";
import { fails, loaded, session } from "./session.js";

const data = (name) => fs.readFileSync(`packages/runtime/test/data/${name}`);
const COLUMNS = {
  id: ["9223372036854775807", "-9223372036854775808"],
  unsigned: ["18446744073709551615", "1"],
  amount: ["12.50", "-0.05"],
  day: ["1969-12-31", "2024-02-29"],
  moment: ["1969-12-31 23:59:59.999999999", "2023-11-14 22:13:20.123456789"],
  clock: ["01:02:03.000004", "00:00:00"],
  flag: ["true", "false"],
  single: ["1.1", "inf"],
  double: ["0.30000000000000004", "0.000000000001"],
  code: ["007", "Zürich"],
  list: ['[{"n":1152921504606846976,"on":"2020-01-01"},null]', "[]"],
  map: ['{"k":1.5}', "{}"],
};
const ROWS = [
  Object.keys(COLUMNS),
  ...Array.from({ length: 60 }, (_, row) => Object.values(COLUMNS).map((cells) => cells[row % 3] ?? "")),
];

for (const name of ["snappy.parquet", "zstd.parquet", "mixed.parquet", "lz4.arrow", "zstd.arrow"]) {
  test(`typed-${name} loads exactly, whole or by column`, () => {
    const [bytes, format] = [data(`typed-${name}`), name.split(".")[1]];
    assert.equal(loaded(bytes, format), ROWS);
    assert.equal(
      loaded(bytes, format, ["map", "id"]),
      ROWS.map((row) => [row.at(-1), row[0]]),
    );
    fails(() => loaded(bytes, format, "amuont"), /F160.*'amount'/);
    fails(() => loaded(bytes.subarray(0, bytes.length - 300), format), /F120/);
    fails(() => loaded("a,b\n1,2\n3,4\n5,6", format), /F120.*it is not a/);
  });
}

test("the quick ways to cells give the same texts as the plain ones", () => {
  const wholes = [0n, -1n, 1200n, -50n, 2n ** 31n, 10n ** 15n, 2n ** 53n + 1n, 2n ** 63n - 1n, -(2n ** 63n)];
  for (let whole = 7n; whole < 2n ** 63n; whole = whole * 3n + 1n) wholes.push(whole, -whole);
  const elements = [
    ...["MILLIS", "MICROS", "NANOS"].map((unit) => ({ type: "TIMESTAMP", unit })),
    ...[0, 2, 10, 12].map((scale) => ({ type: "DECIMAL", scale })),
  ];
  for (const logical_type of elements) {
    const [reading, values] = [leafReading({ type: "INT64", logical_type }), BigInt64Array.from(wholes)];
    const cells = new CellCollector();
    cells.reserve(wholes.length, 0);
    assert.ok(reading.collect(values, cells));
    const [column, plain] = [cells.finish("", 0), reading.over(values)];
    assert.equal(
      wholes.map((_, at) => column.text(at + 1)),
      wholes.map((_, at) => `${plain(at)}`),
    );
  }
});

test("doubles of every size load with their shortest digits", () => {
  const values = Float64Array.from({ length: 3000 }, (_, at) => Math.sin(at) * 10 ** ((at % 50) - 25));
  values.set([NaN, -Infinity, -0, 1e15, 1e21, 1e-6, 0.1 + 0.2, 0.1 + 0.2, 2.5], 1020);
  const cells = new CellCollector();
  cells.reserve(values.length, 0);
  assert.ok(leafReading({ type: "DOUBLE" }).collect(values, cells));
  const column = cells.finish("", 0);
  values.forEach((value, at) => {
    const cell = doubleCell(value);
    assert.is(typeof cell === "number" ? column.exactNumber(at + 1) : column.text(at + 1), cell);
  });
});

test("texts in Parquet that look like numbers are numbers, and those that are not UTF-8 are mended", () => {
  const rows = [["a"], ["12.50"], ["-3"], ["007"], ["-"], ["1.2.3"], [""], ["Qé"]];
  const bytes = Buffer.from(saved(rows, "PARQUET UNCOMPRESSED"));
  const run = session({ file: bytes });
  run.call("table load", "t", "file", "PARQUET");
  assert.equal(run.rows("t"), rows);
  assert.equal(
    [1, 2, 3].map((row) => run.rt.table("t").columns[0].exactNumber(row)),
    [12.5, -3, NaN],
  );
  bytes[bytes.indexOf("Qé") + 1] = 0x41;
  assert.equal(loaded(bytes, "PARQUET").at(-1), ["QA\ufffd"]);
});

function saved(rows, format, ...types) {
  const run = session();
  run.fill(rows);
  if (types.length > 0) run.call("table set column types", "t", ...types);
  run.call("table save", "t", "file", format);
  return run.bytes("file");
}

for (const format of ["PARQUET", "PARQUET gzip", "PARQUET uncompressed", "ARROW", "ARROW stream"]) {
  test(`${format} gives back what was saved`, () => {
    for (const rows of [ROWS, [["only", "headers"]]])
      assert.equal(loaded(saved(rows, format), format.split(" ")[0]), rows);
  });
}

test("an Arrow decimal may have a negative scale, and a damaged scale or size is refused", () => {
  const changed = (change) => {
    const bytes = Buffer.from(saved([["a"], ["0.0000000000005"]], "ARROW STREAM", "a", "decimal 13"));
    change(bytes, bytes.indexOf(Uint8Array.of(13, 0, 0, 0)));
    return loaded(bytes, "ARROW");
  };
  assert.equal(
    changed((bytes, scale) => bytes.writeInt32LE(-2, scale)),
    [["a"], ["500"]],
  );
  fails(() => changed((bytes, scale) => bytes.writeInt32LE(0x33333333, scale)), /F120.*too many digits/);
  fails(() => changed((bytes) => bytes.writeInt32LE(-8, 4)), /F120/);
});

const schemaOf = (bytes) =>
  parquetMetadata(new Uint8Array(bytes).buffer)
    .schema.slice(1)
    .map(({ type, logical_type: logical }) => (logical?.type ?? type) + (logical?.scale ?? ""));

test("each column gets the narrowest type that holds it", () => {
  assert.is(
    schemaOf(saved(ROWS, "PARQUET")).join(),
    "INT64,DECIMAL0,DECIMAL2,DATE,TIMESTAMP,TIME,BOOLEAN,DOUBLE,DOUBLE,STRING,STRING,STRING",
  );
  const mixed = [
    ["a", "b", "c", "d", "e"],
    ["007", "1", "2024-02-30", "1", ""],
    ["8", "x", "2024-02-01", "2.5", ""],
  ];
  assert.is(schemaOf(saved(mixed, "PARQUET")).join(), "STRING,STRING,STRING,DOUBLE,STRING");
});

test("a named type is used, or the cell that does not fit it is reported", async () => {
  const rows = [
    ["a", "b", "c"],
    ["007", "8001", "2.5"],
  ];
  const types = [
    ["a", "b", "c"],
    ["integer", "text", "decimal 3"],
  ];
  assert.equal(await parquetReadObjects({ file: new Uint8Array(saved(rows, "PARQUET", ...types)).buffer }), [
    { a: 7n, b: "8001", c: 2.5 },
  ]);
  assert.equal(tableFromIPC(new Uint8Array(saved(rows, "ARROW", ...types))).toArray(), [{ a: 7, b: "8001", c: 2.5 }]);
  for (const type of ["integer", "decimal 0", "date"])
    fails(() => saved(rows, "ARROW", "c", type), /F161 '2.5' in row 1/);
  fails(() => saved([["a", "a"]], "PARQUET"), /F122.*two columns/);
});

test("bit-packed numbers of every width", () => {
  for (let width = 1; width <= 31; width++) {
    const numbers = Array.from({ length: 8 }, (_, at) => (2 ** width - 1 - at * 77_777_777) & (2 ** width - 1));
    const packed = numbers.reduce((all, number, at) => all | (BigInt(number) << BigInt(at * width)), 0n);
    const read = new Int32Array(8);
    readRuns(
      Uint8Array.of(3, ...Array.from({ length: width }, (_, at) => Number((packed >> BigInt(8 * at)) & 255n))),
      width,
      read,
    );
    assert.equal([...read], numbers);
  }
});

const ORDERS = {
  data: {
    orders: [
      { id: 1, lines: [{ sku: "a" }, { sku: "b", size: { cm: 2 } }] },
      { id: 2, lines: [] },
    ],
  },
  next: null,
};
for (const [json, path, expected] of [
  [[{ a: { b: 1, c: [1] } }, { a: null, d: true }], [], "a.b,a.c,d|1,[1],|,,true"],
  [{ count: 1, tags: ["x"], result: { items: [{ a: 1 }] } }, [], "a|1"],
  [ORDERS, "data.orders.lines", "id,lines.sku,lines.size.cm|1,a,|1,b,2|2,,"],
  [ORDERS, ["data", "orders", "0", "lines"], "sku,size.cm|a,|b,2"],
  [[{ id: 1, tags: ["x", "y"] }, { id: 2 }], "tags", "id,tags|1,x|1,y|2,"],
  [{ "odata.value": [{ a: 1 }], other: [{ b: 1 }] }, "odata.value", "a|1"],
  [
    [
      ["a", "b"],
      [1, null],
    ],
    [],
    "a,b|1,",
  ],
  [{ a: [1, 2], b: ["x", null] }, [], "a,b|1,x|2,"],
  [{ a: { 0: 1, 1: 2 }, b: { 0: 3, 1: 4 } }, [], "a,b|1,3|2,4"],
  [{ columns: ["a"], index: [0], data: [[5]] }, [], "a|5"],
  [{ name: "one", size: { cm: 2 } }, [], "name,size.cm|one,2"],
  [{ items: [] }, "items", ""],
  ['{"id":12345678901234567890,"o":{"x":1e-7}}\n{"id":2}', [], "id,o.x|12345678901234567890,0.0000001|2,"],
]) {
  const text = typeof json === "string" ? json : JSON.stringify(json);
  test(`JSON RECORDS of ${text} at ${path}`, () => assert.is(loaded(text, "JSON RECORDS", path).join("|"), expected));
}

test("JSON RECORDS does not guess", () => {
  fails(() => loaded(JSON.stringify(ORDERS), "JSON RECORDS", "data.order"), /F160.*'orders'/);
  fails(() => loaded('{"a":[{"x":1}],"b":[{"x":2}]}', "JSON RECORDS"), /several lists.*"a", "b"/);
  fails(() => loaded('[{"a.b":1,"a":{"b":2}}]', "JSON RECORDS"), /two values for 'a.b'/);
});

test("saved records have one type for each column, real booleans and nulls", () => {
  const rows = [
    ["code", "n", "ok", "id"],
    ["007", "1.50", "true", "9007199254740993"],
    ["8", "", "false", "1"],
  ];
  const records = [
    { code: "007", n: 1.5, ok: true, id: "9007199254740993" },
    { code: "8", n: null, ok: false, id: "1" },
  ];
  assert.equal(JSON.parse(saved(rows, "JSON RECORDS").toString()), records);
  assert.match(saved(rows, "JSON LINES", "id", "integer").toString(), /^\{.*"id":9007199254740993\}\r?\n\{/);
  assert.equal(loaded(saved(rows, "JSON RECORDS"), "JSON RECORDS"), rows);
});

test.run();
