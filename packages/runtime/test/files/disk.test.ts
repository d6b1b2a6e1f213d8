import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { unzipSync } from "fflate";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { needs } from "../../../../test/support/needs.js";
import { Project } from "../../../cli/test/project.js";
import { nodeSystem } from "../../src/host/node/system.js";
import { fails, session } from "./session.js";
import { zipOf } from "./workbooks.js";

const onPosix = needs(test, "sh", "links");

/** A run on the real disk, in a fresh folder with these files. */
function onDisk(files = {}, host = {}) {
  const { folder: root, path: at } = new Project(files, { isLinked: false });
  const run = session({}, { ...nodeSystem(), ...host });
  run.call("working directory", root);
  return { ...run, root, at, tree: () => fs.readdirSync(root, { recursive: true }).sort() };
}

test("the working directory belongs to the run", () => {
  const before = process.cwd();
  const { call, at } = onDisk({ "sub/a": "1" });
  assert.equal(
    [call("working directory", "sub"), call("file existing", "a"), process.cwd()],
    [at("sub"), true, before],
  );
  fails(() => call("working directory", "a"), /F111/);
  assert.ok(call("disk space", ".") >= call("disk space free", "."));
});

test("failures are the same on disk and in memory", () => {
  const files = { "d/a": "1", b: "2" };
  for (const { call } of [onDisk(files), session(files)]) {
    for (const [name, args, outcome] of [
      ["file delete", ["none"], "File not Found"],
      ["file delete", ["none/a"], "Path not found"],
      ["file delete", ["d"], "Directory found file expected"],
      ["directory delete", ["d"], "Directory not empty"],
      ["directory delete", ["b"], "File found directory expected"],
      ["directory delete", ["none"], "Directory not found"],
      ["directory create", ["d"], "Directory already existing"],
      ["directory create", ["b/c"], "File found directory expected"],
      ["file copy", ["b", "d\\a"], "File already existing"],
      ["file copy", ["b", "none/a"], "Path not found"],
      ["file copy overwrite", ["b", "d"], "Directory found file expected"],
      ["file rename", ["b", "d/a"], "File already existing"],
      ["directory rename", ["d", "d/e"], "Directory error"],
      ["directory rename", ["d", "e"], "OK"],
      ["file rename", ["e\\a", "c"], "OK"],
    ]) {
      assert.is(call(`${name} silently`, ...args), outcome, `${name} ${args}`);
    }
  }
});

onPosix("recursive deletes follow no link, and no name that reads as a path", () => {
  const { call, at, tree } = onDisk({ "keep/a": "1", "one/sub/a": "1", "two/a": "1", "odd/..\\keep\\a": "" });
  call("file create link", ["one/sub/link", "two/link", "three"], ["keep", "keep", "keep"]);
  assert.is(call("directory delete recursive", "one"), 2);
  call("directory delete recursive", "three/");
  call("file delete recursive", "two");
  call("directory delete recursive all", "odd");
  fails(() => call("directory delete recursive", ""), /working directory/);
  fails(() => call("directory delete recursive", at(".")), /working directory/);
  assert.equal(tree(), ["keep", "keep/a", "odd", "odd/..\\keep\\a", "two"]);
});

test("a zip archive keeps contents, directories and times", () => {
  const big = Buffer.from(Array.from({ length: 400_000 }, (_, index) => index * index).join());
  const { call, at, bytes } = onDisk({ "data/grün.txt": big, "data/sub/empty": "" });
  fs.utimesSync(at("data/grün.txt"), new Date(2020, 1, 2), new Date(2020, 1, 2));
  call("zip compress", "data");
  assert.equal(Object.keys(unzipSync(bytes("data.zip"))), ["data/", "data/grün.txt", "data/sub/", "data/sub/empty"]);
  call("zip extract all", "data.zip", "out");
  assert.ok(bytes("out/data/grün.txt").equals(big));
  assert.equal(fs.statSync(at("out/data/grün.txt")).mtime, new Date(2020, 1, 2));
});

onPosix("zip entries cannot leave their folder", () => {
  for (const name of [
    "../escaped",
    "a/../../escaped",
    "..\\escaped",
    new Project().path("escaped"),
    "C:/escaped",
    "link/escaped",
  ]) {
    const { call, tree } = onDisk({ "a.zip": zipOf({ first: "1", [name]: "x" }), "out/a": "", "other/a": "" });
    call("file create link", "out/link", "other");
    const before = tree();
    fails(() => call("zip extract all", "a.zip", "out"), /would be written outside/);
    assert.equal(tree(), before);
  }
});

test("a zip archive cannot expand past its declared sizes or the limit", () => {
  for (const [size, pattern] of [
    [10, /damaged/],
    [0xf0000000, /limit of 4 GiB/],
  ]) {
    const archive = Buffer.from(zipOf({ a: "x".repeat(9999), b: "x".repeat(9999) }));
    for (const at of [archive.indexOf("PK\x01\x02"), archive.lastIndexOf("PK\x01\x02")])
      archive.writeUInt32LE(size, at + 24);
    const { call } = session({ "a.zip": archive });
    fails(() => call("zip extract all", "a.zip"), pattern);
    assert.not(call("file existing", "a/a"));
  }
});

onPosix("quote path makes any name one word, and keeps wildcards alive", () => {
  const names = ["a b", "it's", '"q"', "$(echo x)", "`echo x`", "a;b&c|d", "-n", "line\nbreak", "[ab]", "~", "a*"];
  const { call, root } = onDisk(Object.fromEntries(names.map((name) => [name, name])));
  const cat = (name) =>
    spawnSync(`cat ${call("quote path", name)}`, { shell: true, cwd: root, encoding: "utf8" }).stdout;
  assert.equal(names.map(cat), names);
  assert.is(cat("it'?"), "it's");
  assert.equal([call("system", "echo hi > made", "exit 3"), call("file size", "made"), call("system")], [3, 3, -1]);
});

test("quote path on Windows", () => {
  const { call } = session({}, { files: { separator: "\\" } });
  for (const [path, quoted] of [
    ["C:/Program Files/a&b/run.exe", '"C:\\Program Files\\a&b\\run.exe"'],
    ["C:/a b/%PATH%/*.csv", '"C:\\a b"\\^%PATH^%\\*.csv'],
    ["a b/", '"a b"\\'],
    ["in/*.csv", "in\\*.csv"],
    ["-a b", '".\\-a b"'],
  ]) {
    assert.is(call("quote path", path), quoted);
  }
});

test("what the host denies is an error, even for the silent functions", () => {
  const { call } = session();
  fails(() => call("file download silently", "127.0.0.1/a", "a"), /R503.*network/);
  fails(() => call("system", "true"), /R503.*processes/);
  fails(() => session({}, { files: undefined }).call("file delete all", "a"), /R503.*files/);
});

test("views open in the chosen browser, and ask for a cell and a key", () => {
  const opened = [];
  const answers = ["x", "9,1 q"];
  const processes = {
    open: (...args) => (opened.push(args), 0),
    systemInfo: () => ({ "user app data directory b4p": "/settings" }),
  };
  const { call, fill, text } = session(
    {},
    { processes, terminal: { takesInput: true }, readLine: () => answers.shift() },
  );
  fill([
    ["a", "b"],
    ["<i>", 2],
  ]);
  call("browser", "firefox");
  const chosen = [];
  const target = { get() {}, prepareOutput() {}, set: (value) => chosen.push(value) };
  assert.is(call("table view", "t", "Pick", "Q", ["ignore case"], target, target), "Q");
  assert.equal([chosen, opened], [[1, 1], [["/_b4p_view_t.html", "firefox"]]]);
  assert.match(text("_b4p_view_t.html"), "&lt;i&gt;");
  assert.not.match(text("_b4p_view_t.html"), /src=|href=/);
  call("view", "t", "excel");
  call("view reset");
  assert.equal(call("search files"), []);
});

test("the file browser moves about and returns the pick", () => {
  const answers = ["1", "..", "docs", "b.txt"];
  const { call } = session({ "docs/a.csv": "", "docs/b.txt": "" }, { readLine: () => answers.shift() });
  assert.is(call("file browser", "", ".", "*.txt"), "/docs/b.txt");
});

test.run();
