import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { fails, session } from "./session.js";

const NAME = 'a"; DROP TABLE x; --';
const ROWS = [
  ["id", 'co"de', "price", "exact", "day"],
  ["9223372036854775807", "007", "0.1", "0.12345678901234567891", "2024-02-29"],
  ["2", "'); --", "", "", ""],
];

function database(files = {}) {
  const run = session(files);
  run.fill(ROWS);
  if (!files["d.db"]) run.call("table save database", "t", "d.db", "items");
  return { ...run, ask: (...args) => (run.call("table load database", "r", "d.db", ...args), run.rows("r")) };
}

test("values and names are never read as SQL, and keep their types", () => {
  const { call, ask } = database();
  call("table save database", "t", "d.db", NAME);
  assert.equal(ask('SELECT * FROM "a""; DROP TABLE x; --";'), ROWS);
  assert.equal(ask("SELECT typeof(id), typeof(price) FROM items")[2], ["integer", "null"]);
  assert.equal(ask('SELECT id, id FROM items WHERE "co""de" = ? AND id < :most', ["'); --", 3]), [
    ["id", "id"],
    ["2", "2"],
  ]);
  assert.equal(ask("SELECT day FROM items WHERE '?;' = ? -- ;", "no"), [["day"]]);
});

test("appending goes by header, replacing starts anew, and a failed save changes nothing", () => {
  const { call, fill, ask, bytes } = database();
  fill([
    ['CO"DE', "id"],
    ["1.50", "3"],
  ]);
  call("table save database", "t", "d.db", "items", "append");
  assert.equal(ask("SELECT * FROM items").slice(2), [ROWS[2], ["3", "1.50", "", "", ""]]);
  const before = bytes("d.db");
  fill([["prize"], ["1"]]);
  fails(() => call("table save database", "t", "d.db", "items", "append"), /F152.*'price'/);
  fill([["a"], ["1"], ["x\0y"]]);
  fails(() => call("table save database", "t", "d.db", "items"), /F122.*NUL/);
  assert.ok(bytes("d.db").equals(before));
  fill([["a"]]);
  call("table save database", "t", "d.db", "items", "replace");
  assert.equal(ask("SELECT * FROM items"), [["a"]]);
});

test("a query cannot write or reach another file", () => {
  const { ask, bytes } = database();
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "b4pjs-"));
  const before = bytes("d.db");
  for (const query of ["DELETE FROM items", `VACUUM INTO '${folder}/copy.db'`, `ATTACH '${folder}/other.db' AS o`])
    fails(() => ask(query), /gives no table/);
  fails(() => ask("DELETE FROM items RETURNING id"), /F170.*readonly/);
  fails(() => ask("SELECT 1; DELETE FROM items"), /one statement/);
  assert.equal([fs.readdirSync(folder), bytes("d.db").equals(before)], [[], true]);
  fs.rmdirSync(folder);
});

test("failures say why", () => {
  const { ask, call } = database({ "notes.txt": "text" });
  fails(() => ask("SELECT prize FROM items"), /F170.*no such column: prize/);
  fails(() => ask("SELECT ?, ?", 1), /2 parameters, but 1 is given/);
  fails(() => call("table load database", "r", "absent.db", "SELECT 1"), /F101/);
  fails(() => call("table save database", "t", "notes.txt", "a"), /F120.*not an SQLite/);
  const denied = session({}, { files: undefined });
  denied.fill(ROWS);
  fails(() => denied.call("table load database", "r", "d.db", "SELECT 1"), /files/);
  fails(() => denied.call("table save database", "t", "d.db", "a"), /files/);
});

test("a database that is open elsewhere is read with its log, and not replaced", () => {
  const data = (name) => fs.readFileSync(`packages/runtime/test/data/${name}`);
  const { ask, call, bytes } = database({ "d.db": data("log.db"), "d.db-wal": data("log.db-wal") });
  assert.equal(ask("SELECT n FROM t"), [["n"], ["7"]]);
  assert.ok(bytes("d.db").equals(data("log.db")));
  fails(() => call("table save database", "t", "d.db", "a"), /F122.*another program/);
});

test.run();
