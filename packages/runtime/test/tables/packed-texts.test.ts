// Texts that are kept as bytes or joined into one string, each held to the plain strings.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Dictionary } from "../../src/tables/storage/dictionary.js";
import { loadedColumn, seeded } from "./model.js";

const { below, pick, list } = seeded(1);
const word = (symbols: string, longest: number) => list(1 + below(longest), () => pick([...symbols])).join("");

test("loaded texts read alike down the column, at random, and down again", () => {
  const texts = list(5000, () => word("ab é€😀", 20));
  const cells = loadedColumn(texts);
  for (const row of [...texts.keys(), ...list(5000, () => below(5000)), ...texts.keys()])
    assert.is(cells.text(row), texts[row]);
});

test("joining keeps every text, also after loaded ones and with half a surrogate pair", () => {
  for (const dictionary of [new Dictionary(), loadedColumn(list(1500, () => word("ab", 4))).dictionary]) {
    const texts = Array.from({ length: 24_000 }, (_, at) => `${pick(["\ude00", "t"])}${at}${pick(["\ud83d", ""])}`);
    const codes = texts.map((text) => dictionary.codeOf(text));
    assert.ok(dictionary.joined.filter(Boolean).length > 5);
    assert.equal(
      codes.map((code) => dictionary.text(code)),
      texts,
    );
  }
});

test.run();
