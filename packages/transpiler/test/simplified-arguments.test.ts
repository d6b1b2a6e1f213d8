// The optimiser trusts each built-in's declaration. These tests hold the built-ins to it.
import {
  mayBeColumnSymbol,
  ONLY_SYMBOLS,
  parameterAt,
  SEES_ALL,
  SEES_SOFTNESS,
  Soft,
  toText,
  written,
} from "@b4pjs/runtime/declarations";
import { B4PError } from "@b4pjs/runtime/errors/error.js";
import { memoryHost } from "@b4pjs/runtime/host/memory-host.js";
import { chapters } from "@b4pjs/runtime/library/chapters.js";
import { arityOf } from "@b4pjs/runtime/library/declare/builtin.js";
import { builtinNames, builtinSignature } from "@b4pjs/runtime/library/signatures.js";
import { fillTable } from "@b4pjs/runtime/run/data.js";
import { Runtime } from "@b4pjs/runtime/run/runtime.js";
import { B4PDate } from "@b4pjs/runtime/values/date.js";
import { Place } from "@b4pjs/runtime/variables/place.js";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { FAST_FORMS } from "../src/analyze/type-rules.js";
import { NUMBER } from "../src/ir/types.js";
import { plainest } from "../src/optimize/plain-literals.js";

const soft = (text: string) => new Soft(text);
const SCALARS = [...["", "t", "A", "B", "a*", "a,b", "..", "#row"].map(soft), ...["1", "02", "1.50"].map(written)];
const LITERALS = [...SCALARS, [soft("A"), soft("")], [soft("A"), soft("B")], [written("1.50"), written("02")]];
/** For the arguments beside the one that is tried. Each takes the first of these that it accepts. */
const FILLERS = ["A", "t", 1, true, ["A"], [1, 2], [[1]], new B4PDate(738_000, undefined), []];
/** These wait, or give another answer each time. */
const UNREPEATABLE = /random|sleep|wait|pause|watch|shuffle/;

function startRun() {
  const rt = new Runtime({ ...memoryHost(), now: () => new Date(2025, 0, 1) });
  for (const name of ["t", "A"])
    fillTable(rt.ensureTable(name), [
      ["A", "B"],
      ["ab", 1],
      ["ab", 2],
      ["1.50", 3],
    ]);
  return rt;
}

const shown = (value) => (Array.isArray(value) ? value.map(shown) : [value instanceof Soft, toText(value ?? null)]);

/** All that a program can see of a call. `argumentsIn` makes the arguments for a new run. */
function outcome(call, argumentsIn) {
  const rt = startRun();
  const seen: Record<string, unknown> = {};
  try {
    seen.result = shown(call(rt, ...argumentsIn(rt)));
  } catch (error) {
    if (!(error instanceof B4PError)) return "no value";
    seen.error = error.code;
  }
  const tables = [...rt.tables.values()].map((table) => [
    table.name,
    Array.from({ length: table.length }, (_, row) => table.rowTexts(row)),
  ]);
  return JSON.stringify([seen, tables, rt.host.output]);
}

function fillerFor(parameter, rt) {
  if (/expression|statements|comparison/.test(parameter.kind)) return () => true;
  if (parameter.kind !== "input") return new Place(rt.globals.slot("out"), []);
  return [...(parameter.keywords ?? []), ...FILLERS].find((value) => {
    try {
      parameter.convert(value, rt);
      return true;
    } catch {
      return false;
    }
  });
}

function simplified(value, sees: number) {
  if (Array.isArray(value)) return value.map((element) => simplified(element, sees));
  const isOrdinary = sees & ONLY_SYMBOLS && value instanceof Soft && !mayBeColumnSymbol(value.text);
  return plainest(value, sees & SEES_ALL & ~(isOrdinary ? SEES_SOFTNESS : 0));
}

const builtins = builtinNames()
  .map((name) => builtinSignature(name)!)
  .filter(({ name, chapter, exportName }) => chapters[chapter]?.[exportName] && !UNREPEATABLE.test(name))
  .map((signature) => ({ signature, call: chapters[signature.chapter][signature.exportName] }));

test("each built-in does the same with an argument as written and as simplified", () => {
  const differences: string[] = [];
  let succeeded = 0;
  for (const { signature, call } of builtins) {
    const { parameters, repeating = [] } = arityOf(call.declaration);
    const all = [...parameters, ...repeating, ...repeating];
    const needed = all.findLastIndex(({ optional }) => !optional) + 1;
    const filling = startRun();
    const fillers = all.map((parameter) => fillerFor(parameter, filling));
    for (const [index, { kind }] of all.entries()) {
      const count = Math.max(needed, index + 1);
      if (kind !== "input" || (signature.indirect && count === 1)) continue;
      const { sees } = parameterAt(signature, index)!;
      const outcomeWith = (value) =>
        outcome(call, (rt) =>
          all
            .slice(0, count)
            .map((one, at) => (at === index ? value : one.kind === "input" ? fillers[at] : fillerFor(one, rt))),
        );
      for (const literal of LITERALS) {
        const plain = simplified(literal, sees);
        if (JSON.stringify(shown(plain)) === JSON.stringify(shown(literal))) continue;
        const [expected, actual] = [outcomeWith(literal), outcomeWith(plain)];
        succeeded += Number(expected.includes('"result"'));
        if (expected !== actual) differences.push(`${signature.name}, argument ${index + 1}: ${toText([literal])}`);
      }
    }
  }
  assert.is(differences.join("\n"), "");
  assert.ok(succeeded > 5000, `only ${succeeded} calls succeeded`);
});

test("each fast form gives what its built-in gives", () => {
  const NUMBERS = [0, 1, -2, 2.5, 1e21, Infinity, NaN];
  const STRINGS = ["", "a", "ab a", "1.50", "é😀"];
  const differences: string[] = [];
  const rt = startRun();
  const resultOf = (call) => {
    try {
      return JSON.stringify(shown(call()));
    } catch (error) {
      return error.code ?? error.message;
    }
  };
  for (const { signature, call } of builtins) {
    for (const form of signature.fast?.forms.filter((one) => FAST_FORMS[one]) ?? []) {
      const lists = FAST_FORMS[form].reduce(
        (starts, type) =>
          starts.flatMap((start) => (type === NUMBER ? NUMBERS : STRINGS).map((one) => [...start, one])),
        [[]],
      );
      for (const args of lists) {
        const [expected, actual] = [resultOf(() => call(rt, ...args)), resultOf(() => call[form](...args))];
        if (expected !== actual) differences.push(`${signature.name}(${args}): ${actual}, not ${expected}`);
      }
    }
  }
  assert.is(differences.join("\n"), "");
});

test.run();
