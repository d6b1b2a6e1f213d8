import { odsContent, zipOf } from "../../../packages/runtime/test/files/workbooks.js";
import { assertSoundTables, call, newRuntime, type Target } from "../case.js";
import { mutateText } from "../mutate.js";

const COUNTS = ["2", "3", "0", "-1", "x", "1.5", "99999999999"];
const VALUES = {
  "office:value": ["0", "-1.5", "1e308", "1e999", "12345678901234567890", ""],
  "office:date-value": ["2024-02-29", "1850-06-01T07:30:00Z", "99999-01-01", "PT1H", "x"],
  "office:time-value": ["PT07H30M00S", "-PT100H", "P9999999999D", "PT.H", "2024-02-29"],
  "office:string-value": ["", "a&#10;b", "&#x110000;"],
  "office:boolean-value": ["true", "0"],
  "table:formula": ["of:=[.A1]*[.B1]", "of:=SUM([$'a.b'.A1:.XFD999999];1)", "of:=[", "of:=&quot;", "=1/0"],
  "office:value-type": ["float", "date", "time", "string", "boolean", "currency", "__proto__"],
};
const INSIDE = ["", "a", '<text:s text:c="3"/>', "<text:tab/>", "<office:annotation><text:p/></office:annotation>"];
const EXTRAS = [..."<>/\"'=&: ", "<![CDATA[", "<!--", "</table:table>", "<table:table-row>", "<text:p>", "<text:s/>"];

export const ods: Target = (random) => {
  const { below, list, pick } = random;
  const repeats = (what: string) => (below(6) ? "" : ` table:number-${what}-repeated="${pick(COUNTS)}"`);
  const attributes = () =>
    Object.entries(VALUES)
      .map(([name, values]) => (below(4) ? ` ${name}="${pick(values)}"` : ""))
      .join("");
  const paragraphs = () => list(below(3), () => `<text:p>${pick(INSIDE)}${pick(INSIDE)}</text:p>`).join("");
  const cell = () => `<table:table-cell${repeats("columns")}${attributes()}>${paragraphs()}</table:table-cell>`;
  const row = () => `<table:table-row${repeats("rows")}>${list(below(4), cell).join("")}</table:table-row>`;
  const sound = odsContent(list(below(4), row).join(""));
  const input = below(3) ? sound : mutateText(sound, EXTRAS, random);
  return {
    input,
    check() {
      const rt = newRuntime({ files: { "file.ods": zipOf({ "content.xml": input }) } });
      call(rt, "table load excel file", "t", "file.ods", 0, "formulas");
      assertSoundTables(rt);
    },
  };
};
