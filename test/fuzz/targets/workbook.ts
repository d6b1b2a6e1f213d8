import { Place } from "@b4pjs/runtime/variables/place.js";
import { Variable } from "@b4pjs/runtime/variables/variable.js";
import { relationships, workbook as workbookOf } from "../../../packages/runtime/test/files/workbooks.js";
import { assertSoundTables, call, newRuntime, type Target } from "../case.js";
import { mutateBytes, mutateText, overwriteBytes } from "../mutate.js";

const VALUES = [
  "0",
  "1",
  "-1",
  "61",
  "0.5",
  "45000.75",
  "1e308",
  "-1e999",
  "1E-7",
  "x",
  "",
  "2024-02-29T07:30:00Z",
  "#N/A",
];
const EXTRAS = [
  ...VALUES,
  ..."<>/\"'=&:! ",
  "&amp;",
  "&#0;",
  "&#x110000;",
  "<![CDATA[",
  "<!--",
  "_xD800_",
  "XFD",
  "__proto__",
  "99999999999",
  "</c>",
  "<row>",
];
const STRINGS = '<si><t>a_x000D_b</t></si><si><r><t xml:space="preserve"> b</t></r><rPh><t>c</t></rPh></si>';
const PARTS = {
  "[Content_Types].xml": "<Types/>",
  "docProps/core.xml":
    "<cp:coreProperties><dc:creator>A</dc:creator><dcterms:created>2024-02-29T07:30:00Z</dcterms:created></cp:coreProperties>",
  "xl/sheets/_rels/a.xml.rels": relationships(["table", "../t.xml"], ["pivotTable", "../p.xml"]),
  "xl/t.xml": '<table name="List" displayName="List" ref="A1:C3"/>',
  "xl/p.xml": '<pivotTableDefinition name="Pivot"><location ref="B2:C4"/></pivotTableDefinition>',
};

export const workbook: Target = (random) => {
  const { below, list, pick } = random;
  const attribute = (name: string, values: unknown[]) => (below(3) ? ` ${name}="${pick(values)}"` : "");
  const cell = (row: number, column: number) =>
    `<c${attribute("r", ["ABCDEF"[column] + row])}${attribute("s", [0, 1, 2, 3, 4, 5, 9])}${attribute("t", ["n", "n", "n", "b", "e", "d", "str", "inlineStr", "s"])}>` +
    pick([
      "",
      "",
      "<f>A1+$B$2</f>",
      '<f t="shared" si="0" ref="A1:C9">SUM(A:B,\'x y\'!C3,"A1")</f>',
      '<f t="shared" si="0"/>',
    ]) +
    pick([`<v>${pick(VALUES)}</v>`, `<v>${below(2)}</v>`, "<is><t>text</t></is>", ""]) +
    "</c>";
  const rows = list(
    below(5),
    (row) => `<row${attribute("r", [row + 1])}>${list(below(5), (column) => cell(row + 1, column)).join("")}</row>`,
  );
  const changed: string[] = [];
  const change = (xml: string) => (below(6) ? xml : changed[changed.push(mutateText(xml, EXTRAS, random)) - 1]);
  const parts = Object.fromEntries(Object.entries(PARTS).map(([name, xml]) => [name, change(xml)]));
  const properties = attribute("date1904", [0, 1]);
  const archive = workbookOf(rows.join(""), {
    strings: STRINGS,
    before: '<dimension ref="A1:F5"/>',
    properties,
    parts,
    change,
  });
  const bytes = below(4) ? archive : pick([overwriteBytes, overwriteBytes, mutateBytes])(archive, random);
  const area = pick([0, 0, "Data", "List", "Data/Pivot"]);
  return {
    input: [area, rows.join(""), ...changed, bytes === archive ? "" : "(in a damaged archive)"].join("\n"),
    check() {
      const rt = newRuntime({ files: { "file.xlsx": bytes } });
      call(rt, "table load excel file", "t", "file.xlsx", area, "formulas");
      assertSoundTables(rt);
      for (const what of ["sheets", "tables", "pivot tables"]) call(rt, `excel list ${what}`, "file.xlsx");
      const ignored = new Place(new Variable("ignored"), []);
      call(rt, "office document properties", "file.xlsx", ignored, ignored);
      if (bytes !== archive) call(rt, "zip extract all", "file.xlsx", "out");
    },
  };
};
