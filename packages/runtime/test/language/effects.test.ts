// The compiler moves and reuses calls on the strength of what built-ins declare, so the claims are tried here.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { seeded } from "../../../../test/support/random.js";
import { B4PError } from "../../src/errors/error.js";
import { memoryHost } from "../../src/host/memory-host.js";
import { chapters } from "../../src/library/chapters.js";
import { chapterEffects } from "../../src/library/chapter-effects.js";
import { acceptsCount, CONTROL_FLOW, parameterAt } from "../../src/library/declare/signature.js";
import { builtinNames, builtinSignature } from "../../src/library/signatures.js";
import { Runtime } from "../../src/run/runtime.js";
import { B4PDate } from "../../src/values/date.js";
import { toText } from "../../src/values/text.js";
import { Soft } from "../../src/values/value.js";

const VALUES = [
  2,
  3,
  0.5,
  "ab c",
  new Soft("a*"),
  "2024-02-29",
  "random",
  true,
  new B4PDate(19782, undefined),
  [1, 2],
  [
    [1, 2],
    [3, 5],
  ],
  ["a", "b"],
];
const signatures = builtinNames()
  .map(builtinSignature)
  .filter(({ chapter }) => chapter !== CONTROL_FLOW);

/** A run that notes each use of what a pure function has no business with. */
function watchedRun(touched: string[]): Runtime {
  const host = memoryHost();
  const rt = new Runtime(host);
  for (const key of ["random", "elapsed", "write", "readLine"]) host[key] = () => (touched.push(key), 0.5);
  rt.output.print = () => void touched.push("output");
  for (const key of ["tables", "context", "globals", "functions"]) {
    const value = rt[key];
    Object.defineProperty(rt, key, { get: () => (touched.push(key), value) });
  }
  return rt;
}

test("every chapter states its effects, and one that does not counts as the worst case", () => {
  assert.equal(
    signatures.filter(({ effects }) => !effects).map(({ name }) => name),
    [],
  );
  assert.is(chapterEffects("new chapter", signatures[0]), undefined);
});

test("built-ins that claim to be pure touch no table, variable or host, and give the same twice", () => {
  const { pick, below, list } = seeded(1);
  const pure = signatures.filter(
    ({ effects, reaches }) => !reaches && effects.every((effect) => effect === "reads settings"),
  );
  let succeeded = 0;
  for (const signature of pure) {
    const touched: string[] = [];
    const rt = watchedRun(touched);
    const settings = JSON.stringify(rt.settings);
    for (let attempt = 0; attempt < 40; attempt++) {
      const args = list(below(4), () => pick(VALUES));
      if (
        !acceptsCount(signature, args.length) ||
        args.some((_, index) => parameterAt(signature, index).kind !== "input")
      )
        continue;
      const call = () => toText(chapters[signature.chapter][signature.exportName](rt, ...args));
      try {
        assert.is(call(), call(), signature.name);
        succeeded++;
      } catch (error) {
        if (!(error instanceof B4PError)) throw error;
      }
    }
    assert.equal([touched, JSON.stringify(rt.settings)], [[], settings], signature.name);
  }
  assert.ok(succeeded > pure.length, `only ${succeeded} calls succeeded`);
});

test.run();
