// Texts that are kept as bytes or joined into one string, each held to the plain strings.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { ByteDictionary } from "../../src/formats/csv/byte-dictionary.js";
import { CellPattern } from "../../src/tables/cell-pattern.js";
import { Column, Dictionary, FIRST_TEXT } from "../../src/tables/column.js";
import { joinTexts } from "../../src/tables/joined-texts.js";
import { wildcardMatcher } from "../../src/values/wildcard.js";
import { seeded } from "./model.js";

const { below, pick, list } = seeded(1);
const word = (symbols: string, longest: number) => list(1 + below(longest), () => pick([...symbols])).join("");

function loaded(texts: string[]): Column {
  const starts = new Int32Array(texts.length + 1);
  texts.forEach((text, at) => (starts[at + 1] = starts[at] + Buffer.byteLength(text)));
  const dictionary = new ByteDictionary({ bytes: new TextEncoder().encode(`${texts.join("")}    `), starts }, false);
  return new Column(
    Uint32Array.from(texts.keys(), (at) => FIRST_TEXT + at),
    undefined,
    dictionary,
  );
}

test("loaded texts read alike down the column, at random, and down again", () => {
  const texts = list(5000, () => word("ab é€😀", 20));
  const cells = loaded(texts);
  for (const row of [...texts.keys(), ...list(5000, () => below(5000)), ...texts.keys()])
    assert.is(cells.text(row), texts[row]);
});

test("a pattern fits a cell's bytes where it fits its text", () => {
  const cells = loaded(list(300, () => word("abé😀", 5)));
  ["", "12.50", "7", "later é"].forEach((text, row) => cells.setText(row, text));
  for (let round = 0; round < 300; round++) {
    const pattern = `${pick(["*", ""])}${word(pick(["abé😀", "a?2,", "a\ud83d"]), 3)}${pick(["*", ""])}`;
    const [quick, plain] = [new CellPattern(pattern), wildcardMatcher(pattern)];
    for (let row = 0; row <= 300; row++) assert.is(quick.fits(cells, row), plain(cells.text(row)), pattern);
  }
});

test("joining keeps every text, also after loaded ones and with half a surrogate pair", () => {
  for (const dictionary of [new Dictionary(), loaded(list(1500, () => word("ab", 4))).dictionary]) {
    const texts = Array.from({ length: 9000 }, (_, at) => `${pick(["\ude00", "t"])}${at}${pick(["\ud83d", ""])}`);
    const codes = texts.map((text) => (joinTexts(dictionary), dictionary.codeOf(text)));
    assert.ok(dictionary.blocks.filter((block) => !Array.isArray(block)).length > 5);
    assert.equal(
      codes.map((code) => dictionary.text(code)),
      texts,
    );
  }
});

test.run();
