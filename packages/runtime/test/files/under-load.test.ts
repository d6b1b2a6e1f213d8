import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { CLI, Project } from "../../../cli/test/project.js";
import { nodeFiles } from "../../src/host/node/files.js";
import { fails, session } from "./session.js";
import { workbook } from "./workbooks.js";

const project = new Project({}, { isLinked: false });

/** Changes the file as soon as the first bytes of any have been read. */
function whileChanging(path, change, action) {
  const { readSync, readFileSync } = fs;
  const restore = () => Object.assign(fs, { readSync, readFileSync });
  const changing =
    (read) =>
    (...args) => {
      const result = read(...args);
      restore();
      change(path);
      return result;
    };
  Object.assign(fs, { readSync: changing(readSync), readFileSync: changing(readFileSync) });
  try {
    action();
  } finally {
    restore();
  }
}

const CONTENTS = {
  "small.csv": "a,b\n1,2\n",
  "large.csv": `a,b\n${"1234567,abcdefg\n".repeat(300_000)}`,
  "rows.json": "[[1,2],[3,4]]",
  "book.xlsx": workbook("<row><c><v>1</v></c></row>"),
};
const CHANGES = {
  rewritten: (path) => fs.writeFileSync(path, "9", { flag: "r+" }),
  "cut short": (path) => fs.truncateSync(path, 6),
};

function fresh(name) {
  const path = project.path(name);
  fs.writeFileSync(path, CONTENTS[name]);
  fs.utimesSync(path, 1e9, 1e9);
  const { call, fill, rows } = session({}, { files: nodeFiles() });
  fill([["kept"]]);
  const load = name.endsWith("xlsx")
    ? () => call("table load excel file", "t", path)
    : () => call("table load", "t", path, name.endsWith("json") ? "JSON TABLE" : "CSV");
  return { path, load, rows };
}

for (const name of Object.keys(CONTENTS)) {
  for (const [how, change] of Object.entries(CHANGES)) {
    test(`${name} is refused if it is ${how} during its load`, () => {
      const { path, load, rows } = fresh(name);
      fails(() => whileChanging(path, change, load), /F115/);
      assert.equal(rows(), [["kept"]]);
    });
  }
}

test("a file that is replaced under its name loads as it was, and a copy notices a change", () => {
  const { path, load, rows } = fresh("small.csv");
  whileChanging(path, () => nodeFiles().write(path, [Buffer.from("new")]), load);
  assert.equal(rows()[1], ["1", "2"]);
  fails(
    () =>
      whileChanging(
        path,
        (file) => fs.truncateSync(file, 1),
        () => nodeFiles().copy(path, `${path}.bak`),
      ),
    /F115/,
  );
  assert.not.ok(fs.existsSync(`${path}.bak`));
});

test("a workbook that is damaged is refused by the host's zlib too", () => {
  const bytes = Buffer.from(CONTENTS["book.xlsx"]);
  // The checksum of the last part, in the directory.
  bytes[bytes.lastIndexOf("PK\x01\x02") + 16] ^= 1;
  fs.writeFileSync(project.path("bad.xlsx"), bytes);
  fails(
    () => session({}, { files: nodeFiles() }).call("table load excel file", "t", project.path("bad.xlsx")),
    /F120.*damaged/,
  );
});

const SAVES = `table initialize( t, {{ Id, Note }} ); long[] = "${"n".repeat(500)}";
  repeat( 10000, i[] ) table append( t, {{ i[], str( i[] ) + long[] }} );
  repeat( 8 ) { table save excel file( t, S, "out.xlsx" ); table save( t, "out.csv" ); }
  table load excel file( u, "out.xlsx" ); table load( v, "out.csv" );
  echo( [u:Note, -1] == [t:Note, -1], " ", [v:Note, -1] == [t:Note, -1] );`;

test("a loop of large saves starts at most one thread", () => {
  project.write("saves.b4p", SAVES);
  project.write(
    "spy.cjs",
    `const threads = require("worker_threads"); let count = 0;
    threads.Worker = new Proxy(threads.Worker, { construct: (Worker, args) => (count++, new Worker(...args)) });
    process.on("exit", () => console.log(count));`,
  );
  assert.match(project.node("-r", "./spy.cjs", CLI, "-q", "saves.b4p").stdout, /^true true\n[01]\n$/);
});

test("saves do without a thread where the address space is short", () => {
  if (process.platform !== "linux") return console.log("skipped: only Linux limits the address space");
  project.write("saves.b4p", SAVES);
  // What Node needs for itself depends on its release and on the machine.
  const own = project.node("-p", String.raw`/VmSize:\s+(\d+)/.exec(fs.readFileSync("/proc/self/status"))[1]`).stdout;
  const command = `ulimit -v ${Number(own) + 700_000} && exec "$0" "$1" -q saves.b4p`;
  const { status, stdout } = spawnSync("sh", ["-c", command, process.execPath, CLI], {
    cwd: project.folder,
    encoding: "utf8",
  });
  assert.equal([status, stdout], [0, "true true\n"]);
});

const HUNGRY = {
  "a large JSON file": 'table load( t, "big.json", JSON TABLE );',
  "a large JSON variable": 'variable load( v[], "big.json" );',
  "endless small tables": "for (i[] = 0, true, i[]++) table initialize( T + str( i[] ), {{ 1, 2, 3 }, { 4, 5, 6 }} );",
  "endless empty tables": "for (i[] = 0, true, i[]++) table create( T + str( i[] ) );",
};

for (const [name, source] of Object.entries(HUNGRY)) {
  test(`${name} on a small heap is error R505`, () => {
    if (source.includes("json")) project.write("big.json", `[${'{"id":12345,"shop":"Wick"},'.repeat(600_000)}{}]`);
    project.write("hungry.b4p", source);
    // The second is the young generation of Node 24.
    for (const young of [16, 64]) {
      const { status, stderr } = project.node(
        "--max-old-space-size=96",
        `--max-semi-space-size=${young}`,
        CLI,
        "-q",
        "hungry.b4p",
      );
      assert.equal([status, stderr.match(/error \w+/)?.[0]], [1, "error R505"], stderr);
    }
  });
}

test("garbage in a large young generation does not count as a full heap", () => {
  project.write("churn.b4p", "repeat( 3000 ) s[] = { 1..10000 }; echo( s[]{} );");
  const { stdout } = project.node(
    "--max-old-space-size=48",
    "--max-semi-space-size=64",
    "--min-semi-space-size=64",
    CLI,
    "-q",
    "churn.b4p",
  );
  assert.is(stdout, "10000\n");
});

test.run();
