// Files large enough for the second core, through the built package.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { needs } from "../../../test/support/needs.js";
import { CLI, Project } from "./project.js";

const NOTES = ["", "é", '"a, b"', '"two\nlines"', '"say ""hi"""', "007", "1.50"];
const row = (id: number) =>
  id % 1000 ? `${id},${NOTES[id % 7]},key ${id % 5000},${"x".repeat(60)}${id},${id / 8}` : id;
const CSV = `\ufeffid,note,key,text,number\n${Array.from({ length: 220_000 }, (_, id) => `${row(id)}\n`).join("")}`;
const COPY = `table load(t, "in.csv"); table save(t, "out.csv", ",");`;

function copy(csv: string, limit = "unlimited") {
  const { folder } = new Project({ "copy.b4p": COPY, "in.csv": csv, "out.csv": "old" });
  const script = `trap "" XFSZ; ulimit -f ${limit}; exec "$0" "$1" run -q copy.b4p`;
  const { status, stderr } = spawnSync("sh", ["-c", script, process.execPath, CLI], { cwd: folder, encoding: "utf8" });
  return {
    status,
    stderr,
    saved: fs.readFileSync(path.join(folder, "out.csv"), "utf8"),
    files: fs.readdirSync(folder),
  };
}

needs(test, "sh")("a large file is loaded and saved unchanged", () => {
  assert.ok(CSV.length > 1 << 24);
  const { status, stderr, saved } = copy(CSV);
  assert.equal([status, stderr], [0, ""]);
  assert.ok(saved === CSV);
});

needs(test, "sh")("a fault late in a large file is reported at its line", () => {
  const { status, stderr } = copy(`${CSV}1,"open\n2,3\n`);
  assert.is(status, 1);
  assert.match(stderr, `on line ${CSV.split("\n").length} is not closed`);
});

needs(test, "sh")("a write that fails late is reported, and the old file stays", () => {
  const { status, stderr, saved, files } = copy(CSV, `${Math.floor((CSV.length * 0.9) / 512)}`);
  assert.is(status, 1);
  assert.match(stderr, /out\.csv.*too large/);
  assert.is(saved, "old");
  assert.not(files.some((file) => file.endsWith(".tmp")));
});

test("a workbook that is compressed on two cores loads back unchanged", () => {
  const script = `table load(t, "in.csv"); table style theme(t, Zebra); table save excel file(t, Data, "t.xlsx");
    table load excel file(u, "t.xlsx"); table save(u, "out.csv", ",");`;
  const lines = Array.from(
    { length: 60_000 },
    (_, id) => `${id},${NOTES[id % 6]},key ${id % 500},2024-01-1${id % 9},${id / 8}\n`,
  );
  const csv = `\ufeffid,note,key,day,number\n${lines.join("")}`;
  const project = new Project({ "book.b4p": script, "in.csv": csv });
  assert.is(project.cli("run", "-q", "book.b4p").stderr, "");
  assert.ok(project.read("out.csv") === csv);
});

test.run();
