import * as assert from "uvu/assert";
import { B4PError } from "../../src/errors/error.js";
import { memoryHost } from "../../src/host/memory-host.js";
import { chapters } from "../../src/library/chapters.js";
import { Runtime } from "../../src/run/runtime.js";
import { load, rowsOf } from "../tables/model.js";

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
    ...memoryHost({ files }),
    write: (text) => printed.push(text),
    writeStatus: (text) => warnings.push(text),
    now: () => new Date(2024, 4, 17),
    elapsed: () => 0,
    sleep() {},
    ...host,
  });
  rt.settings.verbose = "quiet";
  return {
    rt,
    printed,
    warnings,
    rows: (name = "t") => rowsOf(rt.table(name)),
    call: (name, ...args) => builtins.get(name)(rt, ...args),
    fill: (cells, name = "t") => load(rt, name, cells),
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
