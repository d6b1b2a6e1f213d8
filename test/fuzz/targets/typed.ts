import fs from "node:fs";
import * as assert from "uvu/assert";
import { load, rowsOf } from "../../../packages/runtime/test/tables/model.js";
import { seeded } from "../../support/random.js";
import { call, newRuntime, type Target } from "../case.js";
import { mutateText, overwriteBytes } from "../mutate.js";

/** Each kind survives saving as it is written. */
const KINDS = [
  ["0", "-1", "9223372036854775807", "18446744073709551616"],
  ["12.50", "-0.05", "12345678901234567890.10"],
  ["0.1", "3", "0.30000000000000004", "0.000000000001"],
  ["true", "false"],
  ["0001-01-01", "2024-02-29"],
  ["1969-12-31 23:59:59.5", "9999-12-31 00:00:00", "2024-02-29 07:30:00.000000001"],
  ["00:00:00", "23:59:59.999"],
  ["007", "é😀", '"', "\n", "-0", "1e5", "\ufeffa"],
];
const FILES = ["snappy.parquet", "zstd.parquet", "mixed.parquet", "lz4.arrow", "zstd.arrow"];
const JSON_SAMPLE = '{"data":[{"a":{"b":1},"c":[{"d":null},[2]]},{"a":null,"c":{"0":[]}}],"columns":["x"],"e":{"0":1}}';

/** Saves a table in a typed format and loads it, whole and then damaged. */
export const typed: Target = (random, seed) => {
  const { below, list, pick } = random;
  const kinds = list(1 + below(4), () => pick(KINDS));
  const rows = [
    kinds.map((_, at) => `c.${at}`),
    ...list(1 + below(12), () => kinds.map((kind) => (below(5) ? pick(kind) : ""))),
  ];
  const format = pick(["PARQUET", "PARQUET uncompressed", "ARROW", "ARROW stream", "JSON RECORDS", "SQLite"]);
  const [foreign, json, path] = [
    pick(FILES),
    mutateText(JSON_SAMPLE, [..."{}[],", "null"], random),
    pick(["", "data", "data.c", "data.c.0", "e"]),
  ];
  return {
    input: JSON.stringify({ format, rows, foreign, json, path }),
    check() {
      const rt = newRuntime({ files: { json } });
      const { files } = rt.host;
      const read = (as: string) =>
        as === "SQLite"
          ? call(rt, "table load database", "u", "file", "SELECT * FROM t")
          : call(rt, "table load", "u", "file", as.replace(/ [a-z]+/, ""));
      load(rt, "t", rows);
      if (format === "SQLite") call(rt, "table save database", "t", "file", "t");
      else call(rt, "table save", "t", "file", format);
      read(format);
      // SQLite has neither booleans nor a scale.
      const plain = (cell: string) =>
        format === "SQLite" ? ({ true: "1", false: "0", "12.50": "12.5" }[cell] ?? cell) : cell;
      assert.equal(rowsOf(rt.table("u")).flat().map(plain), rows.flat().map(plain));
      files.write("file", [overwriteBytes(files.read("file"), seeded(seed))]);
      read(format);
      if (format === "SQLite") call(rt, "table save database", "t", "file", "t", "append");
      files.write("file", [
        overwriteBytes(fs.readFileSync(`packages/runtime/test/data/typed-${foreign}`), seeded(seed)),
      ]);
      read(foreign.split(".")[1].toUpperCase());
      call(rt, "table load", "u", "json", "JSON RECORDS", path);
    },
  };
};
