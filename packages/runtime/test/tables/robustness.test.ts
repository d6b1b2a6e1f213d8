import { test } from "uvu";
import * as assert from "uvu/assert";
import { arityOf } from "../../src/declare/builtin.js";
import { B4PError } from "../../src/errors/error.js";
import { joinChapters } from "../../src/library/chapters/joins.js";
import { tableChapters } from "../../src/library/chapters/tables.js";
import { OPERATIONS } from "../../src/library/table-lookup/operations.js";
import { B4PDate } from "../../src/values/date.js";
import { toText } from "../../src/values/text.js";
import { Soft } from "../../src/values/value.js";
import { Place } from "../../src/variables/place.js";
import { Variable } from "../../src/variables/variable.js";
import { assertHolds, CELLS, load, newRuntime, rowsOf, seeded, type Random } from "./model.js";

const ROUNDS = Number(process.env.ROUNDS ?? 120);
const HEADERS = ["a", "b", "c", "a", "1", ""];
const NUMBERS = [0, 0, 1, 1, 2, 3, 7, -1, -1, -2, -9, 0.5, 1e12, -1e12];
const SYMBOLS = ["*", "..", "", ">a", "<b", "a,b", "#qty", "#set", "#existing"].map((text) => new Soft(text));
const WORDS = [
  "sum",
  "append",
  "delete",
  "numeric",
  "date down",
  "once",
  "trim spaces",
  "[Sequence]",
  "read dates",
  "yes",
];

/** Mostly arguments of the right type, so that calls get past the checks. */
function argumentFor(rt, { name, kind, type }, { pick, below, list }: Random) {
  const column = () => pick([pick(HEADERS), pick(HEADERS), pick(NUMBERS), pick(SYMBOLS)]);
  const scalar = () =>
    pick([column(), pick(WORDS), pick(NUMBERS), true, null, new B4PDate(19_000 + below(90), undefined)]);
  const anything = () =>
    pick([scalar(), scalar(), list(below(4), scalar), list(below(3), () => list(4, () => below(5)))]);
  const meddle = () => {
    const table = rt.tables.get("t");
    if (table && below(12) === 0)
      load(
        rt,
        "t",
        rowsOf(table)
          .slice(0, below(4))
          .map((row) => row.slice(below(3))),
      );
  };
  if (kind === "statements") return meddle;
  if (kind === "comparison") return () => below(4) === 0;
  if (kind === "io") return new Place(new Variable("position", pick(NUMBERS)), []);
  if (kind === "expression") {
    const result = pick([() => below(2) === 0, () => below(2) === 0, () => pick(NUMBERS), anything]);
    return () => (meddle(), result());
  }
  if (below(15) === 0) return anything();
  if (/^(input|search|destination|output) columns$/.test(name) && below(4) > 0) return pick(["a", "b", 2]);
  if (name === "operations") return pick(Object.keys(OPERATIONS));
  if (name === "feedback columns") return list(below(5), () => pick([column(), [], new Soft("n *")]));
  if (type === "a table name" || (/table|destination/.test(name) && type === "a string"))
    return pick(["t", "t", "t", "u"]);
  if (type.startsWith("one of")) return pick(type.match(/'[^']*'/g)).slice(1, -1);
  if (type.startsWith("a header name")) return pick([column(), column(), list(below(4), column)]);
  if (type === "a numeral") return pick(NUMBERS);
  if (type.startsWith("a date")) return new B4PDate(19_000 + below(90), undefined);
  if (/actions|options/.test(name)) return list(below(2), () => pick(WORDS));
  return type.startsWith("a string") ? pick(HEADERS) : anything();
}

for (const builtin of Object.values({ ...tableChapters, ...joinChapters }).flatMap(Object.values)) {
  const { name } = builtin.declaration;
  test(`${name} gives a result or a B4P error on ragged tables, and leaves them sound`, () => {
    const { parameters, repeating = [] } = arityOf(builtin.declaration);
    for (let seed = 1; seed <= ROUNDS; seed++) {
      const random = seeded(seed);
      const { below, list, pick } = random;
      const rt = newRuntime();
      for (const table of ["t", "u"]) {
        const rows = list(below(6), () => list(below(7), () => pick(CELLS)));
        load(rt, table, below(10) === 0 ? [] : [HEADERS.slice(0, 1 + below(6)), ...rows]);
      }
      const required = parameters.filter((parameter) => !parameter.optional).length;
      const given =
        repeating.length > 0
          ? [...parameters, ...repeating]
          : parameters.slice(0, required + below(parameters.length - required + 1));
      let result = null;
      try {
        result = builtin(rt, ...given.map((parameter) => argumentFor(rt, parameter, random)));
      } catch (error) {
        if (!(error instanceof B4PError)) assert.unreachable(`seed ${seed}: ${error.stack}`);
      }
      assert.not.match(toText(result), /NaN|undefined/, `seed ${seed}`);
      assert.is(rt.context, undefined);
      for (const table of rt.tables.values()) {
        assertHolds(table, rowsOf(table), `seed ${seed}`);
        assert.not.match(rowsOf(table).join(), /NaN|undefined/, `seed ${seed}`);
      }
    }
  });
}

test.run();
