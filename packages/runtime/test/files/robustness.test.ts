import { test } from "uvu";
import * as assert from "uvu/assert";
import { arityOf } from "../../src/declare/builtin.js";
import { acceptsCount, parameterAt } from "../../src/declare/signature.js";
import { B4PError } from "../../src/errors/error.js";
import "../../src/library/chapters.js";
import { fileChapters } from "../../src/library/chapters/files.js";
import { BLANK_DATE } from "../../src/values/date.js";
import { Soft } from "../../src/values/value.js";
import { Place } from "../../src/variables/place.js";
import { Variable } from "../../src/variables/variable.js";
import { seeded } from "../tables/model.js";
import { session } from "./session.js";
import { workbook, zipOf } from "./workbooks.js";

const FILES = {
  "d/a.csv": 'a;b\n"x ""y""";1,5\n',
  "a.json": '{"a":[{"b":1e2,"c":"\\u00e4{1}"}],"__proto__":"{1,{a}}"}',
  "a.html": "<table><tr><td colspan=2 rowspan=2>a&amp;<td>b</table>",
  "a.xlsx": workbook('<row r="1"><c r="A1" s="1"><f>1</f><v>61</v></c><c t="s"><v>0</v></c></row>', {
    strings: "<si><t>x</t></si>",
  }),
  "a.zip": zipOf({ "d/x": "text" }),
};
const TEXTS = [
  ...Object.keys(FILES),
  "t",
  "t",
  "t",
  "empty",
  "",
  ".",
  "..",
  "/",
  "d",
  "*",
  "d/*",
  "\0",
  "__proto__",
  "😀",
  "A",
  "red",
];
const WORDS = [
  "HTML",
  "XML",
  "JSON",
  "JSON lean",
  "EXCEL",
  "TEXT",
  "table",
  "sheet",
  "field",
  "single",
  "Zebra",
  "all",
  "first",
  "excel",
];
const ATTRIBUTES = [
  "fill color",
  "borders",
  "autofilter",
  "hidden",
  "comment",
  "column width",
  "quantile",
  "starting row",
  "pattern",
];
const OTHERS = [
  0,
  1,
  -1,
  2.5,
  1e6,
  -1e300,
  Infinity,
  true,
  null,
  BLANK_DATE,
  new Soft("t,t"),
  [],
  [1, 2, 3],
  ["t", "t"],
  [[]],
  ["thin", "red"],
];

function outcome(label, action) {
  try {
    assert.not(Number.isNaN(action()), label);
  } catch (error) {
    assert.instance(error, B4PError, `${label}: ${error.stack}`);
  }
}

test("any arguments give a result or a B4P error", () => {
  const { below, pick } = seeded(4);
  const all = [...TEXTS, ...WORDS, ...ATTRIBUTES, ...OTHERS];
  for (const builtin of Object.values(fileChapters).flatMap((chapter) => Object.values(chapter))) {
    const arity = arityOf(builtin.declaration);
    const counts = [0, 1, 2, 3, 4, 5, 6, 8].filter((count) => acceptsCount(arity, count));
    for (let round = 0; round < (builtin.declaration.name.startsWith("dump") ? 3 : 20); round++) {
      const { rt, fill } = session(FILES);
      fill([["A", "B"], [1], ["x", "=1", "z"]]);
      fill([], "empty");
      const argument = (parameter) => {
        if (parameter.kind !== "input") return new Place(new Variable("v", pick(all)), []);
        // Mostly arguments that pass the checks, so that the function itself runs.
        for (let tries = below(8) ? 60 : 0; tries > 0; tries--) {
          try {
            const value = pick(parameter.name === "attribute" ? ATTRIBUTES : all);
            parameter.convert(value, rt);
            return value;
          } catch {
            continue;
          }
        }
        return pick(all);
      };
      const args = Array.from({ length: pick(counts) }, (_, index) => argument(parameterAt(arity, index)));
      const label = `${builtin.declaration.name}(${args.map((value) => (value instanceof Place ? "v[]" : JSON.stringify(value)))})`;
      outcome(label, () => builtin(rt, ...args));
      if (!label.startsWith("table style")) continue;
      outcome(label, () => fileChapters["excel-save"].tableSaveExcelFile(rt, ["t", "empty"], ["a", "b"], "b.xlsx"));
      outcome(label, () => fileChapters["table-files"].tableSave(rt, ["t", "empty"], "b", pick(["HTML", "EXCEL"])));
    }
  }
});

test("damaged files give a table or a B4P error", () => {
  const { below, pick } = seeded(5);
  for (const [name, contents] of Object.entries(FILES)) {
    for (let round = 0; round < 120; round++) {
      const bytes = Buffer.from(contents);
      for (let changes = 1 + below(3); changes > 0; changes--)
        bytes[below(bytes.length)] = below(2) ? below(256) : pick([...bytes]);
      const { call } = session({ file: below(5) ? bytes : bytes.subarray(0, below(bytes.length)) });
      const label = `${name}, round ${round}`;
      if (name.endsWith(".xlsx")) outcome(label, () => call("table load excel file", "t", "file"));
      else if (name.endsWith(".zip")) outcome(label, () => call("zip extract all", "file", "out"));
      else
        for (const format of ["CSV", "HTML", "FULL HTML", "XML", "JSON", "JSON TABLE"])
          outcome(label, () => call("table load", "t", "file", format));
    }
  }
});

test("damaged XML inside a sound archive gives a table or a B4P error", () => {
  const { below, pick } = seeded(6);
  const rows = '<row r="2"><c r="B2" s="1"><f>1</f><v>61</v></c><c t="inlineStr"><is><t>a</t></is></c></row>';
  const change = (xml) =>
    below(2) ? xml : xml.replace(/./g, (character) => (below(150) ? character : pick([...'-9e"<>/= :', ""])));
  for (let round = 0; round < 200; round++) {
    outcome(`round ${round}`, () =>
      session({ file: workbook(rows, { change }) }).call("table load excel file", "t", "file", 0, "f"),
    );
  }
});

test.run();
