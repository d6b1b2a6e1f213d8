// Saving on a real disk.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { CLI, Project, succeeds } from "../../../cli/test/project.js";
import { needs } from "../../../../test/support/needs.js";
import { nodeFiles } from "../../src/host/node/files.js";

const onPosix = needs(test, "sh", "/dev", "links", "signals");
const isRoot = process.getuid?.() === 0;
const NOBODY = 65534;

function folderWith(contents) {
  const project = new Project(contents, { isLinked: false });
  const files = nodeFiles();
  files.changeDirectory(project.folder);
  const save = (path, text) => files.write(path, [Buffer.from(text)]);
  return { project, files, save, at: project.path, names: () => fs.readdirSync(project.folder).sort() };
}

/** Root may write anywhere, so it acts as another user. */
function asPlainUser(action) {
  if (isRoot) process.seteuid(NOBODY);
  try {
    action();
  } finally {
    if (isRoot) process.seteuid(0);
  }
}

needs(test, "links")("a failed save leaves the old file whole and nothing beside it", () => {
  const { project, files, at, names } = folderWith({ a: "old", b: "old" });
  fs.linkSync(at("b"), at("c"));
  function* failing() {
    yield Buffer.alloc(3 << 20);
    throw new Error("stopped");
  }
  for (const name of ["a", "b"]) assert.throws(() => files.write(name, failing()), /stopped/);
  assert.equal([project.read("a"), project.read("b"), names()], ["old", "old", ["a", "b", "c"]]);
});

onPosix("a save or a copy keeps the owner, the mode and every kind of link", () => {
  const { project, files, save, at } = folderWith({ real: "old", one: "a long old text", source: "copied" });
  fs.chmodSync(at("real"), 0o664);
  if (isRoot) fs.chownSync(at("real"), NOBODY, NOBODY);
  fs.symlinkSync("real", at("link"));
  fs.symlinkSync("later", at("dangling"));
  fs.linkSync(at("one"), at("two"));
  const facts = ({ uid, gid, mode }) => [uid, gid, mode];
  const before = facts(fs.statSync(at("real")));
  for (const [write, text] of [
    [(name) => save(name, "new"), "new"],
    [(name) => files.copy("source", name), "copied"],
  ] as const) {
    ["link", "dangling", "one"].forEach(write);
    assert.equal(
      ["real", "later", "two"].map((name) => project.read(name)),
      [text, text, text],
    );
    assert.equal(facts(fs.statSync(at("real"))), before);
    assert.ok(["link", "dangling"].every((name) => fs.lstatSync(at(name)).isSymbolicLink()));
  }
});

onPosix("a writable file is saved in a read-only folder, and where it is another's", () => {
  const { project, save, at, names } = folderWith({ a: "old" });
  fs.chmodSync(at("a"), 0o666);
  fs.chmodSync(at(".."), 0o755);
  for (const mode of [0o555, 0o777]) {
    fs.chmodSync(project.folder, mode);
    asPlainUser(() => save("a", `under ${mode}`));
    assert.equal([project.read("a"), fs.statSync(at("a")).uid, names()], [`under ${mode}`, process.getuid(), ["a"]]);
  }
});

test("the contents reach the disk before the name does", () => {
  const { save } = folderWith({});
  const [calls, { fsyncSync, renameSync }] = [[], fs];
  fs.fsyncSync = (...args) => (calls.push("sync"), fsyncSync(...args));
  fs.renameSync = (...args) => (calls.push("rename"), renameSync(...args));
  try {
    save("a", "new");
  } finally {
    Object.assign(fs, { fsyncSync, renameSync });
  }
  assert.equal(calls, ["sync", "rename"]);
});

for (const signal of ["SIGINT", "SIGTERM", "SIGHUP", "SIGKILL"] as const) {
  onPosix(`${signal} leaves the old file, and no temporary one`, async () => {
    const source = `table initialize(t, {{a}}); [t:0, 3000000] = x; while (true) table save(t, "out.csv");`;
    const { project, names } = folderWith({ "a.b4p": source, "out.csv": "old" });
    const child = spawn(process.execPath, [CLI, "run", "-q", "a.b4p"], { cwd: project.folder });
    const closed = once(child, "close");
    for (const end = Date.now() + 20_000; names().length < 3 && Date.now() < end;);
    child.kill(signal);
    assert.is((await closed)[1], signal);
    assert.equal(names(), ["a.b4p", "out.csv"]);
    assert.match(project.read("out.csv"), /^old$|x\n$/);
  });
}

onPosix("standard output, its other names and pipes are written in place and in order", () => {
  const source = `table initialize(t, {{row}}); echo(before); table save(t, command line arguments[1], ",", ansi); echo(after);`;
  const { project, at } = folderWith({ "a.b4p": source });
  fs.symlinkSync("/dev/stdout", at("link"));
  const shell = (script) =>
    project.run("sh", ["-ec", `run() { "${process.execPath}" "${CLI}" a.b4p -q "$1"; }; ${script}`]);
  for (const name of ["/dev/stdout", "/dev/fd/1", "link"]) {
    assert.equal(shell(`echo old > log; run ${name} >> log; cat log`), succeeds("old\nbefore\nrow\nafter\n"));
  }
  assert.equal(shell("run /dev/stdout | cat"), succeeds("before\nrow\nafter\n"));
  assert.equal(shell("run /dev/null"), succeeds("before\nafter\n"));
  assert.equal(shell("mkfifo pipe; run pipe > /dev/null & cat pipe; wait; test -p pipe"), succeeds("row\n"));
});

test.run();
