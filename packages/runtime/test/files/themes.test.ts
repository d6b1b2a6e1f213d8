import { test } from "uvu";
import * as assert from "uvu/assert";
import { output } from "../../../../test/support/run.js";
import { lightest } from "../../src/library/declare/twins.js";
import { readConstants } from "../../src/library/files/themes/constants.js";
import { builtinSignature } from "../../src/library/signatures.js";
import { toText } from "../../src/values/text.js";

test("constants in attribute lists read as the compiler reads them", () => {
  const lists = [
    "freeze rows, 1, autofilter, 0",
    ` gridlines,false ,boldface, true, True, number format, "#,##0.00", font name, 'Times, New' `,
    "borders, { thin, { 0, 96, 007 } }, fill color, #FF8040, text color, gray 4, x, -1.50, y, 2.50",
    `comment, "a {b} 'c'", true story, ""`,
  ];
  for (const list of lists) assert.is(`${toText(readConstants(list)!)}\n`, output(`echo({${list}});`));
});

test("anything else is left to the compiler", () => {
  for (const code of [
    "a, b[]",
    "a, f(1)",
    "a, 1 + 2",
    "a, {1",
    "a,",
    "a, '&amp;'",
    "1..3",
    "a // b",
    "a  b",
    "tab",
    "",
  ]) {
    assert.is(readConstants(code), undefined, code);
  }
});

test("a theme needs the compiler only where its attributes may hold code", () => {
  const needsCompiler = (...pairs) =>
    lightest(builtinSignature("table style theme")!, [undefined, "Zebra", ...pairs]).reaches === "code";
  assert.not(needsCompiler());
  assert.not(needsCompiler("pattern", undefined, "fill color", "navy", "frame", "{ thick, {1,2,3} }"));
  assert.not(needsCompiler("sheet", "freeze rows, 1", "style 0", "italic, true"));
  assert.ok(needsCompiler("rule 1", "true", "style 1", "italic, true"));
  assert.ok(needsCompiler("sheet", "freeze rows, n[]"));
  assert.ok(needsCompiler("fill color", undefined));
  assert.ok(needsCompiler("frame", "{ thin, red }, {}"));
  assert.ok(needsCompiler(undefined, "1"));
});

test.run();
