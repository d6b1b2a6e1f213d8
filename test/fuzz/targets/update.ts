import * as assert from "uvu/assert";
import { PARTS, template } from "../../../packages/runtime/test/files/template.js";
import { load } from "../../../packages/runtime/test/tables/model.js";
import { call, newRuntime, type Target } from "../case.js";
import { mutateText, overwriteBytes } from "../mutate.js";

const CELLS = [
  "",
  "1",
  "-2.50",
  "007",
  "true",
  "2024-02-29",
  "12:00:00",
  "<&>",
  "=A1",
  "$&",
  "a\nb",
  "\x01",
  "1e400",
  "9".repeat(400),
  "0.0000000001",
];
const EXTRAS = [..."<>/\"'=&:!$[] ", "<![CDATA[", "<!--", "XFD", "0", "1048576", "99999999999", "</c>", "<row>", "<f>"];
const PLACES = [
  "Sales",
  "Data",
  "Apart",
  "Q1 notes",
  "New",
  "Title",
  "Block",
  "Units",
  "Data!B2",
  "'Q1 notes'!B1",
  "Apart!A:B",
];

/** Updates a template, and then a report that it has saved itself. */
export const update: Target = (random) => {
  const { below, list, pick } = random;
  const rows = [
    pick([
      ["Item", "Units"],
      ["Units", "Twice"],
      [pick(CELLS), "b"],
    ]),
    ...list(below(5), () => list(2, () => pick(CELLS))),
  ];
  const damaged = Object.fromEntries(
    list(below(3), () => pick(Object.keys(PARTS))).map((name) => [name, mutateText(PARTS[name], EXTRAS, random)]),
  );
  const isOverwritten = below(10) === 0;
  const bytes = isOverwritten ? overwriteBytes(template(damaged), random) : template(damaged);
  const places = list(1 + below(2), () => pick(PLACES));
  const [kind, operator, limit] = [
    pick(["column", "bar", "line", "area", "pie", "scatter"]),
    pick(["=", "<", ">="]),
    pick(CELLS),
  ];
  return {
    input: JSON.stringify({ places, rows, damaged, isOverwritten, kind, operator, limit }),
    check() {
      const rt = newRuntime({ files: { "t.xlsx": bytes } });
      const file = (name: string) => Buffer.from(rt.host.files.read(name));
      load(rt, "t", rows);
      const isUpdated =
        call(
          rt,
          "table update excel file",
          places.map(() => "t"),
          places,
          "t.xlsx",
        ) !== undefined;
      if (!isUpdated) assert.ok(file("t.xlsx").equals(bytes), "a failed update changed the file");
      else if (!isOverwritten && Object.keys(damaged).length === 0) {
        assert.is(
          call(rt, "table load excel file", ["a", "b", "c"], "t.xlsx", [1, 2, 3]),
          null,
          "the result does not load",
        );
      }
      call(rt, "table add chart", "t", kind, 0, 1);
      call(rt, "table style condition", "t", 0, operator, limit, "italic", true);
      call(rt, "table style color scale", "t", 1);
      call(rt, "table style data bars", "t", 0);
      call(rt, "table style excel table", "t");
      call(rt, "table save", "t", "r.html", "HTML");
      assert.not.match(file("r.html").toString(), /NaN|Infinity|undefined/);
      if (call(rt, "table save excel file", "t", "S", "r.xlsx") === undefined) return;
      assert.is(call(rt, "table update excel file", "t", "table: t", "r.xlsx"), null, "a saved table cannot be filled");
    },
  };
};
