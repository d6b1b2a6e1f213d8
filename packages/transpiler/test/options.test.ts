import { memoryHost } from "@b4pjs/runtime/host/memory-host.js";
import { nodeHost } from "@b4pjs/runtime/run/node/platform.js";
import { compile, compileExpression } from "@b4pjs/transpiler/index.js";
import { test } from "uvu";
import * as assert from "uvu/assert";
import b4p from "../../cli/src/plugin.js";
import { load } from "../../../test/support/run.js";

const COMPILERS = {
  compile: (options) => compile("x[] = 1;", options),
  compileExpression: (options) => compileExpression("1", options),
  plugin: (options) => b4p.rollup(options),
};

const refusal = (action: () => unknown, label: string) =>
  assert.throws(action, (error) => error.code === "R302", label);

function consoleWarnings(action: () => unknown) {
  const { warn } = console;
  const lines: string[] = [];
  console.warn = (line) => lines.push(line);
  try {
    action();
  } finally {
    console.warn = warn;
  }
  return lines;
}

for (const [name, start] of Object.entries(COMPILERS)) {
  test(`${name} refuses a restriction that cannot hold`, () => {
    const denials = [["files"], "loops", true, new Set(["loops"]), { loop: true }, { files: true }];
    const functionLists = [["slep"], ["table *"], [abs], new Set(["abs"]), true];
    const cases = [
      ...denials.map((deny) => ({ deny })),
      ...functionLists.map((functions) => ({ deny: { functions } })),
      ...[NaN, -1, null, "", "many", {}, true].map((maxSteps) => ({ maxSteps })),
      { maxsteps: 5 },
      { max_steps: 5 },
    ];
    cases.forEach((options, index) => refusal(() => start(options), `case ${index}`));
    assert.throws(
      () => start({ deny: { functions: ["slep"] } }),
      (error) => error.hint === "Did you mean 'sleep'?",
    );
  });

  test(`${name} warns of other unknown options, and of nothing else`, () => {
    assert.equal(
      consoleWarnings(() => start({ optimise: false })),
      ["b4pjs: warning W590: There is no option 'optimise'. Did you mean 'optimize'?"],
    );
    const sound = [
      { deny: { functions: ["abs", "rate"], loops: false }, functions: { rate: abs }, maxSteps: 0 },
      { deny: undefined, maxSteps: Infinity, other: undefined },
    ];
    assert.equal(
      consoleWarnings(() => sound.forEach(start)),
      [],
    );
  });
}

function abs() {}

test("a restriction in a looser form still holds", () => {
  assert.is(compile("echo(abs(1));", { deny: { functions: "abs" as never } }).diagnostics[0].code, "C301");
  const formula = compileExpression(`call(exec, {"repeat(9) {}"})`, { maxSteps: "5" as never });
  assert.throws(formula, (error) => error.code === "R502");
});

test("a run refuses a restriction that cannot hold, before it does anything", () => {
  const host = memoryHost();
  const cases = [{ maxSteps: 5 }, { deny: { loops: true } }, { deny: "files" }, { deny: ["loops"] }, { Deny: [] }];
  for (const options of [...cases, { settings: { maxSteps: 5 } }])
    refusal(() => load("echo(ran);")({ host, ...options } as never), JSON.stringify(options));
  assert.is(host.output, "");
  for (const makeHost of [memoryHost, nodeHost]) refusal(() => makeHost({ deny: ["files"] } as never), makeHost.name);
});

test("a run and a host warn of other unknown options", () => {
  const host = memoryHost();
  const { warnings } = load("echo(ran);")({ host, table: {}, argv: [], settings: { verbos: "quiet" } } as never);
  assert.equal(
    warnings.map(({ message, hint }) => `${message} ${hint}`),
    [
      "There is no option 'table' or 'argv'. Did you mean 'tables'?",
      "There is no option 'verbos'. Did you mean 'verbose'?",
    ],
  );
  assert.equal([host.output, host.status.match(/warning W590/g).length], ["ran\n", 2]);
  assert.match(consoleWarnings(() => memoryHost({ file: {} } as never))[0], "Did you mean 'files'?");
});

test.run();
