import { arityOf } from "@b4pjs/runtime/declare/builtin.js";
import { acceptsCount, parameterAt } from "@b4pjs/runtime/declare/signature.js";
import { B4PError } from "@b4pjs/runtime/errors/error.js";
import { memoryHost } from "@b4pjs/runtime/host/memory-host.js";
import { valueChapters } from "@b4pjs/runtime/library/chapters/values.js";
import { Runtime } from "@b4pjs/runtime/runtime.js";
import { B4PDate, BLANK_DATE } from "@b4pjs/runtime/values/date.js";
import { Numeral } from "@b4pjs/runtime/values/numeral.js";
import { toText } from "@b4pjs/runtime/values/text.js";
import { ExplainedVoid, Soft } from "@b4pjs/runtime/values/value.js";
import { Place } from "@b4pjs/runtime/variables/place.js";
import { Variable } from "@b4pjs/runtime/variables/variable.js";
import { test } from "uvu";
import * as assert from "uvu/assert";

const NUMBERS = [0, 1, -1, 2, 0.4, -0.5, 2.5, 12, -7, 90, 200, 55_296, 2 ** 31, 2 ** 53, 1e300, -1e300, 1e-300];
const STRINGS = [
  "",
  " ",
  "a",
  "a😀b",
  "😀",
  "__proto__",
  "constructor",
  "2024-02-29",
  "7:30",
  "1e5",
  "#,##0.0%",
  "{'",
  "DD*",
  "next",
  "day",
];
const OTHERS = [
  ...[true, false, null, new ExplainedVoid("Why"), new Soft("?*"), new Soft("a,b"), new Numeral(1.5, "1.50")],
  ...[BLANK_DATE, new B4PDate(19_000, undefined), new B4PDate(undefined, 5), new B4PDate(-719_528, 0)],
  ...[
    [],
    [[]],
    [0],
    [1, 2],
    [-1, 1e300],
    ["", "a"],
    [
      [1, 2],
      [3, 4],
    ],
    [[1], []],
    [null, true],
  ],
];
const VALUES = [...NUMBERS, ...STRINGS, ...OTHERS];
const RESULT_TYPES = { numeral: "number", string: "string", boolean: "boolean" };
const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 150);

let seed = 1;
const pick = (choices) => choices[(seed = (seed * 48_271) % 2_147_483_647) % choices.length];

const newRuntime = () => new Runtime({ ...memoryHost({ input: "a\n1\n" }), sleep() {} });
const builtins = Object.values(valueChapters).flatMap((chapter) => Object.values(chapter));

function outcome(run) {
  try {
    return run();
  } catch (error) {
    if (error instanceof B4PError) return error;
    throw error;
  }
}

const accepted = new Map();

/** Mostly a value that the parameter takes, so that calls get past the type checks. */
function argumentFor(parameter, rt) {
  if (parameter.kind === "comparison") return pick([() => true, () => false]);
  if (parameter.kind === "expression")
    return (
      (value) => () =>
        value
    )(pick(VALUES));
  if (parameter.kind !== "input") return new Place(new Variable("v", pick(VALUES)), []);
  if (!accepted.has(parameter)) {
    const choices = [...VALUES, ...(parameter.type.match(/(?<=')\w[\w ]*(?=')/g) ?? [])];
    accepted.set(
      parameter,
      choices.filter((value) => !(outcome(() => parameter.convert(value, rt)) instanceof B4PError)),
    );
  }
  return pick(pick([VALUES, ...Array(7).fill(accepted.get(parameter))])) ?? null;
}

const isSound = (value) =>
  Array.isArray(value)
    ? Array.from(value.slice(0, 50)).every(isSound)
    : typeof value === "number"
      ? Number.isFinite(value)
      : value !== undefined && toText(value).isWellFormed();

test("every function gives a sound result of its declared type, or a B4P error", () => {
  const faults = new Map();
  Error.stackTraceLimit = 0;
  for (const builtin of builtins) {
    const { name, returns, vectorised } = builtin.declaration;
    const arity = arityOf(builtin.declaration);
    const counts = Array.from({ length: Math.max(6, arity.parameters.length + 1) }, (_, count) => count).filter(
      (count) => acceptsCount(arity, count),
    );
    for (let round = 0; round < ROUNDS; round++) {
      const rt = newRuntime();
      const args = Array.from({ length: pick(counts) }, (_, index) => argumentFor(parameterAt(arity, index), rt));
      try {
        const result = outcome(() => builtin(rt, ...args));
        if (result instanceof B4PError) continue;
        assert.ok(isSound(result), `gave ${String(result).slice(0, 40)}`);
        if (returns in RESULT_TYPES && !(vectorised && Array.isArray(result)))
          assert.type(result, RESULT_TYPES[returns]);
      } catch (error) {
        faults.set(name, `${name}(${JSON.stringify(args)}): ${error.message}`);
      }
    }
  }
  assert.is([...faults.values()].join("\n"), "");
});

const FORMS = {
  number: [NUMBERS],
  numbers: [NUMBERS, NUMBERS],
  string: [STRINGS],
  strings: [STRINGS, STRINGS],
  stringNumber: [STRINGS, NUMBERS],
  stringNumbers: [STRINGS, NUMBERS, NUMBERS],
};

test("fast forms agree with the general form, errors included", () => {
  const rt = newRuntime();
  const shown = (result) => (result instanceof B4PError ? result.message : result === 0 ? 0 : result);
  for (const builtin of builtins) {
    for (const [form, pools] of Object.entries(FORMS).filter(([form]) => builtin[form])) {
      const calls = pools.reduce((heads, pool) => heads.flatMap((head) => pool.map((value) => [...head, value])), [[]]);
      for (const args of calls) {
        assert.is(
          shown(outcome(() => builtin[form](...args))),
          shown(outcome(() => builtin(rt, ...args))),
          `${builtin.declaration.name}(${args})`,
        );
      }
    }
  }
});

test.run();
