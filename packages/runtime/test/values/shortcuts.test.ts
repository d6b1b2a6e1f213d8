// The quick ways through text, dates and numbers, each held to the plain way or to JavaScript's own.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { date } from "../../src/library/values/dates/index.js";
import * as strings from "../../src/library/values/strings/index.js";
import { tokenize } from "../../src/library/values/text-analysis/index.js";
import { formatDigitByDigit, formatNumeral } from "../../src/locale/formatting/number-template.js";
import { findAnyNumber, findNumber, leadingNumber } from "../../src/locale/formatting/parse-number.js";
import { chooseLocale, findLocale } from "../../src/locale/locales.js";
import { Column } from "../../src/tables/storage/column.js";
import { B4PDate, calendarDay, dayNumber, parseIsoDate } from "../../src/values/date.js";
import { soft } from "../../src/values/literals.js";
import { formatNumber } from "../../src/values/numeral.js";
import { toText } from "../../src/values/text.js";
import { newRuntime, seeded } from "../tables/model.js";

const { below, pick, list } = seeded(1);
const word = (symbols: string, longest: number) => list(below(longest + 1), () => pick([...symbols])).join("");
const rt = newRuntime();

test("cutting and searching a quoted string gives what a softquoted one does, which goes the plain way", () => {
  const sides = Object.entries(strings).filter(([name]) => /^(left|right)/.test(name));
  const twoBounds = Object.entries(strings).filter(([name]) => /^(middle|outside)(Include|Exclude)?$/.test(name));
  for (let round = 0; round < 2000; round++) {
    const [text, first, second, start] = [word("aAb 😀", 9), word("ab😀", 2), word("ab😀", 2), below(12) - 2];
    for (const [name, cut] of sides) {
      assert.is(cut(rt, text, first), cut(rt, soft(text), first), `${name} ${text} ${first}`);
      assert.is(cut.strings(text, first), cut(rt, soft(text), first), `${name} ${text} ${first}`);
    }
    for (const [name, cut] of twoBounds)
      for (const quick of [cut(rt, text, first, second), cut.threeStrings?.(text, first, second)])
        assert.is(quick, cut(rt, soft(text), first, second), name);
    for (const replace of [strings.replace, strings.replaceAll])
      assert.is(replace.threeStrings(text, first, second), replace(rt, text, first, second));
    for (const find of [strings.find, strings.findIgnoreBoth])
      assert.is(find(rt, text, first, start), find(rt, soft(text), first, start));
    if (first) assert.is(strings.replaceAll(rt, text, first, "$&"), text.split(first).join("$&"));
  }
});

test("tokenize splits alike with and without the scanner, as its lists change from call to call", () => {
  for (let round = 0; round < 3000; round++) {
    const [text, separators] = [word("ab,;😀", 12), list(below(3), () => word("a,;😀", 2))];
    assert.equal(tokenize(rt, text, [], separators), tokenize(rt, text, [], separators, "'"));
  }
});

test("the usual number templates give what writing digit by digit does", () => {
  const locales = ["none", "en_US", "de_DE", "de_CH", "India"].map((name) => findLocale(name)!);
  for (let round = 0; round < 20_000; round++) {
    const digits = pick(["0", "#,##0", "00", "#", "#,##0", "?0"]) + pick(["", ".0", ".00", ".0000", ".0#", "."]);
    const template = pick(["", "", "CHF ", "+", "t", "-"]) + digits + pick(["", "", "%", " kg", "-"]);
    const value = (pick([1, -1]) * below(1e6) * 10 ** (below(20) - 8)) / pick([1, 8, 7]);
    const locale = pick(locales);
    assert.is(
      formatNumeral(value, template, locale),
      formatDigitByDigit(value, template, locale, " "),
      `${value} ${template}`,
    );
  }
});

test("days and their texts agree with JavaScript's calendar", () => {
  for (let day = -719_528; day <= 2_932_896; day += 1 + below(300)) {
    const seconds = below(86_400);
    const instant = new Date((day * 86_400 + seconds) * 1000);
    const text = instant.toISOString().slice(0, 19).replace("T", " ");
    const parts = { year: instant.getUTCFullYear(), month: instant.getUTCMonth() + 1, day: instant.getUTCDate() };
    assert.equal(calendarDay(day), parts);
    assert.is(dayNumber(parts.year, parts.month, parts.day), day);
    assert.is(`${new B4PDate(day, seconds)}`, text);
    assert.equal(parseIsoDate(text), new B4PDate(day, seconds));
  }
  for (const text of [
    "2023-02-29",
    "2024-13-01",
    "2024-00-10",
    "2024-04-31",
    "24:00:00",
    "2024-01-01T10:00:00",
    "20x4-01-01",
  ])
    assert.is(parseIsoDate(text), undefined, text);
});

test("a remembered date follows the locale and the clock", () => {
  const run = newRuntime();
  const read = (text: string) => toText(date(run, text));
  chooseLocale(run, findLocale("de_CH")!);
  assert.equal(["2.3.2020", "2 May", "today"].map(read), ["2020-03-02", "2025-05-02", "2025-06-01"]);
  run.host.now = () => new Date(2030, 0, 9);
  assert.equal(["2 May", "today"].map(read), ["2030-05-02", "2030-01-09"]);
  chooseLocale(run, findLocale("en_US")!);
  assert.is(read("2.3.2020"), "2020-02-03");
});

test("plain numbers in text are found as any others are", () => {
  for (let round = 0; round < 30_000; round++) {
    const text = word(pick(["0123456789.,' ", "0011299.,'’ eE-()k%·_\t+"]), 18);
    const [decimal, first] = [pick([".", ",", " "]), text.search(/\d/)];
    if (first >= 0) assert.equal(findNumber(text, decimal), findAnyNumber(text, first, decimal), text);
    assert.is(leadingNumber(text), Number(/^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?/i.exec(text)?.[0] ?? 0), text);
  }
  assert.is(leadingNumber("Infinity"), 0);
});

test("amounts print as JavaScript prints them, and cells keep their decimals", () => {
  const column = new Column();
  for (let round = 0; round < 30_000; round++) {
    const amount = (pick([1, -1]) * (1 + below(pick([200, 2 ** 30])))) / pick([10, 100, 1000]);
    assert.is(formatNumber(amount), `${amount}`);
    const text = `${pick(["", "-"])}${word("0123456789", 14)}.${word("00123456789", 11)}`;
    column.setText(1, text);
    assert.is(column.text(1), text);
  }
});

test.run();
