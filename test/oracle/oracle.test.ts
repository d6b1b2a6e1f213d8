// `npm run oracle` goes on with other seeds, and shrinks a program that differs.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { judge } from "./compare.js";
import { randomSample } from "./programs.js";

const PROGRAMS = 2000;

test("the evaluator and each mode of the compiler do the same on random programs", () => {
  let [finished, otherErrors] = [0, 0];
  for (let seed = 1; seed <= PROGRAMS; seed++) {
    const { difference, hasFinished, hasOtherError } = judge(randomSample(seed));
    assert.is(difference, undefined, `npm run oracle -- ${seed} 0.01`);
    finished += Number(hasFinished);
    otherErrors += Number(hasOtherError);
  }
  assert.ok(finished > PROGRAMS / 2, `only ${finished} programs ran to their end`);
  assert.ok(otherErrors <= PROGRAMS / 100, `${otherErrors} programs failed with another error`);
});

test.run();
