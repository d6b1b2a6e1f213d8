import * as assert from "uvu/assert";
import { B4PError } from "../../src/errors/error.js";
import { memoryFiles } from "../../src/host/memory-files.js";
import { chapters } from "../../src/library/chapters.js";
import { Runtime } from "../../src/runtime.js";

const builtins = new Map(
  Object.values(chapters)
    .flatMap((chapter) => Object.values(chapter))
    .filter(({ declaration }) => !declaration.standsIn)
    .map((builtin) => [builtin.declaration.name, builtin]),
);

/** One run in which a test calls built-ins by name. `host` replaces parts of the in-memory host. */
export function session(files = {}, host = {}) {
  const printed = [];
  const warnings = [];
  const rt = new Runtime({
    write: (text) => printed.push(text),
    writeStatus: (text) => warnings.push(text),
    readLine: () => undefined,
    now: () => new Date(2024, 4, 17),
    elapsed: () => 0,
    random: Math.random,
    sleep() {},
    environment: () => undefined,
    files: memoryFiles(files),
    ...host,
  });
  rt.settings.verbose = "quiet";
  const rows = (name = "t") => Array.from({ length: rt.table(name).length }, (_, row) => rt.table(name).rowTexts(row));
  return {
    rt,
    printed,
    warnings,
    rows,
    call: (name, ...args) => builtins.get(name)(rt, ...args),
    fill(cells, name = "t") {
      rt.ensureTable(name).replace();
      for (const row of cells) rt.table(name).appendRow(row);
    },
    bytes: (path) => Buffer.from(rt.host.files.read(path)),
    text: (path) => new TextDecoder().decode(rt.host.files.read(path)),
  };
}

export function loaded(contents, ...args) {
  const { call, rows } = session({ file: contents });
  call("table load", "t", "file", ...args);
  return rows();
}

export function fails(action, pattern) {
  try {
    action();
  } catch (error) {
    assert.instance(error, B4PError, error.stack);
    return assert.match(`${error.code} ${error.message} ${error.hint ?? ""}`, pattern);
  }
  assert.unreachable(`Expected a failure like ${pattern}`);
}
