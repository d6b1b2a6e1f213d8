import { test } from "uvu";
import * as assert from "uvu/assert";
import { formatNumber, roundAsPrinted } from "../../src/values/numeral.js";

test("ten decimals, or fifteen digits, are rounded from the exact binary value", () => {
  assert.is(formatNumber((47890 / 77265) * 100000), "61981.4922668737");
  for (let step = 1; step < 200_000; step++) {
    const size = 10 ** (step % 15) * Math.abs(Math.sin(step));
    for (const value of [size, -size, (step + 0.5) / 1e10, step / 2048]) {
      const decimals = Math.min(10, 15 - String(Math.trunc(Math.abs(value))).length);
      if (roundAsPrinted(value) !== Number(value.toFixed(decimals))) assert.unreachable(`${value}`);
    }
  }
});

test.run();
