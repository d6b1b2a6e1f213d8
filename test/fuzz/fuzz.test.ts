// The first seeds of every target. `npm run fuzz` goes on from any seed for as long as it is given.
import { toText } from "@b4pjs/runtime/values/text.js";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { hasFailed, newRuntime, outcome } from "./case.js";
import { faultOf, targets } from "./targets.js";
import { BUILTINS, NUMBERS, STRINGS } from "./targets/builtins.js";

const CALLS_PER_BUILTIN = 10;
const SEEDS = {
  source: 100,
  csv: 500,
  workbook: 100,
  ods: 200,
  update: 100,
  typed: 100,
  markup: 300,
  dates: 300,
  formats: 200,
  builtins: BUILTINS.length * CALLS_PER_BUILTIN,
};

for (const target of Object.keys(targets)) {
  test(`${target}: every case gives a result or a B4P error`, () => {
    for (let seed = SEEDS[target]; seed !== 0; seed--) {
      assert.is(faultOf(target, seed), undefined, `npm run fuzz -- ${target} 0 ${seed}`);
    }
  });
}

const FAST_FORMS = {
  number: [NUMBERS],
  numbers: [NUMBERS, NUMBERS],
  string: [STRINGS],
  strings: [STRINGS, STRINGS],
  stringNumber: [STRINGS, NUMBERS],
  stringNumbers: [STRINGS, NUMBERS, NUMBERS],
};

test("fast forms agree with the general form, errors included", () => {
  const rt = newRuntime();
  const shown = (result) => (hasFailed(result) ? result.message : result === 0 ? 0 : result);
  for (const builtin of BUILTINS) {
    for (const [form, pools] of Object.entries(FAST_FORMS).filter(([form]) => builtin[form])) {
      const calls = pools.reduce((heads, pool) => heads.flatMap((head) => pool.map((value) => [...head, value])), [[]]);
      for (const args of calls) {
        assert.equal(
          shown(outcome(() => builtin[form](...args))),
          shown(outcome(() => builtin(rt, ...args))),
          `${builtin.declaration.name} ${toText(args)}`,
        );
      }
    }
  }
});

test.run();
