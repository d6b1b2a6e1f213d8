import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile } from "../src/compile.js";

const body = (source: string) => compile(source, { sourceMap: "none", positions: "stack" }).code.replace(/\s+/g, " ");

const SHAPES: Record<string, [source: string, expected: string]> = {
  "numeric variables are lets": ["x[] = 0.0; while (x[] < 9) x[] += 1.5;", "x = 0; while (x < 9) { x += 1.5; }"],
  "constants fold and dead branches go": ["if (2 > 3) echo(a); else: echo(2 * 3);", "function (rt) { echo(rt, 6); }"],
  "user functions are called directly": [
    "define function(twice, {{n, numeral}}) { return(n[] * 2); } echo(twice(4));",
    "function twice(n) { return n * 2; }",
  ],
  "known arguments skip the checks": ["x[] = 2; echo(sqrt(x[]) + mod(x[], 5));", 'sqrt.number(x), "+") + x % 5'],
  "wildcards are compiled once": ["repeat(2) echo(input() = 'a*b');", 'const likeAB = wildcardMatcher("a*b");'],
  "a row loop looks a column up once": [
    "table process(t, echo([Price] * 2));",
    'const priceColumn = new Header("Price");',
  ],
  "a loop keeps its copies in a dynamic program": [
    "n[] = k; (n[])[] = 3; for (i[] = 0, i[] < k[], i[]++) echo(i[]);",
    "for (iValue = 0; iValue < kValue; iValue++)",
  ],
  "see leaves other variables alone": ["a[] = 1; see(a[]); b[] = 2; echo(b[] * b[]);", "b = 2; echo(rt, b * b);"],
};

for (const [name, [source, expected]] of Object.entries(SHAPES)) test(name, () => assert.match(body(source), expected));

test.run();
