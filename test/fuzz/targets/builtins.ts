import { inspect } from "node:util";
import { arityOf } from "@b4pjs/runtime/library/declare/builtin.js";
import { acceptsCount, parameterAt } from "@b4pjs/runtime/library/declare/signature.js";
import { chapters } from "@b4pjs/runtime/library/chapters.js";
import { B4PDate, BLANK_DATE } from "@b4pjs/runtime/values/date.js";
import { Numeral } from "@b4pjs/runtime/values/numeral.js";
import { ExplainedVoid, Soft } from "@b4pjs/runtime/values/value.js";
import { Place } from "@b4pjs/runtime/variables/place.js";
import { carryCompiler } from "@b4pjs/transpiler/carried/compiler.js";
import * as assert from "uvu/assert";
import { workbook, zipOf } from "../../../packages/runtime/test/files/workbooks.js";
import { CELLS, load, rowsOf } from "../../../packages/runtime/test/tables/model.js";
import { assertSound, assertSoundTables, call, hasFailed, newRuntime, outcome, type Target } from "../case.js";

export const BUILTINS = Object.values(chapters).flatMap((chapter) => Object.values(chapter));

const FILES = {
  "d/a.csv": 'a;b\n"x ""y""";1,5\n',
  "a.json": '{"a":[{"b":1e2}],"__proto__":"{1,{a}}"}',
  "a.html": "<table><tr><td colspan=2 rowspan=2>a&amp;<td>b</table>",
  "a.b4p": "return( 1 );",
  "a.xlsx": workbook('<row r="1"><c r="A1" s="1"><f>1</f><v>61</v></c></row>'),
  "a.zip": zipOf({ "d/x": "text" }),
};
const HEADERS = ["a", "b", "c", "a", "1", ""];
const SMALL_NUMBERS = [0, 0, 1, 1, 2, 3, -1, -1, -2];
export const NUMBERS = [0, 1, -1, 2, 0.4, -0.5, 2.5, 12, -7, 200, 55_296, 2 ** 31, 2 ** 53, 1e300, -1e300, 1e-300];
export const STRINGS = [
  "",
  " ",
  "a",
  "a😀b",
  "😀",
  "\0",
  "__proto__",
  "constructor",
  "2024-02-29",
  "7:30",
  "1e5",
  "#,##0.0%",
  "{'",
  "DD*",
];
const SYMBOLS = ["*", "?*", "..", "", ">a", "<b", "a,b", "t,u", "#qty", "#set", "#existing"].map(
  (text) => new Soft(text),
);
/** Options that a parameter's type does not list. */
const WORDS = (
  "sum|append|delete|numeric|date down|once|trim spaces|[Sequence]|read dates|yes|next|day|all|first|abs|v|read only|" +
  "HTML|XML|JSON|JSON lean|EXCEL|TEXT|table|sheet|field|single|Zebra|red|thin|" +
  "fill color|borders|autofilter|hidden|comment|column width|quantile|starting row|pattern"
).split("|");
const PATHS = [...Object.keys(FILES), ".", "..", "/", "d", "d/*", "new"];
const OTHERS = [
  ...[true, false, null, new ExplainedVoid("Why"), new Numeral(1.5, "1.50")],
  ...[
    BLANK_DATE,
    new B4PDate(19_000, undefined),
    new B4PDate(19_070, 60),
    new B4PDate(undefined, 5),
    new B4PDate(-719_528, 0),
  ],
];
const RESULT_TYPES = { numeral: "number", string: "string", boolean: "boolean" };

/** Each seed takes the next built-in, so that a run of seeds reaches them all. */
export const builtins: Target = ({ below, list, pick }, seed) => {
  const builtin = BUILTINS[seed % BUILTINS.length];
  const { name, returns, vectorised, library } = builtin.declaration;
  const rt = newRuntime({ files: FILES });
  carryCompiler(rt, { maxSteps: 1000, libraries: library && [library] });
  for (const table of ["t", "u"]) {
    load(
      rt,
      table,
      below(10) ? [HEADERS.slice(0, 1 + below(6)), ...list(below(6), () => list(below(7), () => pick(CELLS)))] : [],
    );
  }
  const tables = JSON.stringify([...rt.tables.values()].map(rowsOf));

  const scalar = () => pick(pick([SMALL_NUMBERS, NUMBERS, STRINGS, HEADERS, SYMBOLS, WORDS, OTHERS]));
  const setOf = (make, length = below(4)) => list(length, make);
  const anything = () =>
    pick([
      scalar,
      scalar,
      scalar,
      () => setOf(scalar),
      () => setOf(() => pick(NUMBERS)),
      () => setOf(() => setOf(scalar)),
      () => setOf(() => setOf(() => pick(NUMBERS), 2), 2),
    ])();
  const column = () => pick(pick([HEADERS, HEADERS, HEADERS, SMALL_NUMBERS, SYMBOLS]));

  /** Code pieces may pull the table away from under the function. */
  function meddle(): void {
    const table = pick([...rt.tables.values()]);
    if (table && table.length < 100 && below(12) === 0)
      load(
        rt,
        table.name,
        rowsOf(table)
          .slice(0, below(4))
          .map((row) => row.slice(below(3))),
      );
  }

  function place(): Place {
    const root = rt.globals.slot(pick(["v", "w"]));
    if (!root.exists) {
      const keys = pick([[], [], [0, 1, 2], ["a", "__proto__", ["b", 0]]]);
      if (below(6)) root.set(anything());
      for (const key of keys) new Place(root, [key]).set(anything());
    }
    return new Place(root, below(4) ? [] : [pick([0, -1, "a", "b"])]);
  }

  function likely({ name, type }) {
    if (/table|destination/.test(type + name) && below(4)) return pick(["t", "t", "u"]);
    if (type.includes("'")) return pick(type.match(/'[^']*'/g) ?? ["''"]).slice(1, -1);
    if (/header|column/.test(type + name) && below(4)) return below(3) ? column() : setOf(column);
    if (/file|path|directory|archive/.test(name) && below(4)) return pick(PATHS);
    if (/action|option|attribute|format/.test(name) && below(4))
      return below(3) ? pick(WORDS) : setOf(() => pick(WORDS));
    return anything();
  }

  function argument(parameter) {
    if (parameter.kind === "statements") return meddle;
    if (parameter.kind === "comparison") return () => below(2) === 0;
    if (parameter.kind === "expression") {
      const result = pick([() => below(2) === 0, () => pick(NUMBERS), anything]);
      return () => (meddle(), result());
    }
    if (parameter.kind !== "input") return place();
    // Mostly values that the parameter takes, so that calls get past the checks.
    for (let tries = below(15) ? 20 : 0; tries > 0; tries--) {
      const value = likely(parameter);
      if (!hasFailed(outcome(() => parameter.convert(value, rt)))) return value;
    }
    return anything();
  }

  const arity = arityOf(builtin.declaration);
  const counts = list(arity.parameters.length + 5, (count) => count).filter((count) => acceptsCount(arity, count));
  const args = list(pick(counts), (index) => argument(parameterAt(arity, index)));
  const shown = args.map((value) => (value instanceof Place ? `${value.root.name}[${value.keys}]` : value));
  return {
    input: `${name} ${inspect(shown, { depth: 4, breakLength: Infinity, compact: true })} with the tables ${tables}`,
    check() {
      const result = outcome(() => builtin(rt, ...args));
      assert.is(rt.context, undefined, "the current table is left set");
      assertSoundTables(rt);
      if (hasFailed(result)) return;
      assertSound(result);
      if (returns in RESULT_TYPES && !(vectorised && Array.isArray(result)))
        assert.type(result, RESULT_TYPES[returns], "the result is not of the declared type");
      if (!name.startsWith("table style")) return;
      call(rt, "table save excel file", ["t", "u"], ["a", "b"], "styled.xlsx");
      call(rt, "table save", ["t", "u"], "styled", pick(["HTML", "EXCEL"]));
    },
  };
};
