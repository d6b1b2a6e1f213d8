import { badCall } from "../../../errors/argument.js";
import { noFileMatches } from "../../../errors/catalogue/jobs.js";
import { loadCsv } from "../../../formats/csv/load.js";
import { filesOf } from "../../../host/capabilities.js";
import type { Runtime } from "../../../run/runtime.js";
import { warnOfTotalsRow } from "../../../tables/doubts/totals-row.js";
import { resultTable } from "../../../tables/edit/lifecycle.js";
import { Table } from "../../../tables/storage/table.js";
import { compareText } from "../../../values/code-points.js";
import { builtin } from "../../declare/builtin.js";
import { optional, string } from "../../declare/parameters.js";
import { readSheet } from "../excel-load/read-sheet.js";
import { openedWorkbook } from "../excel-load/opened.js";
import { findEntries } from "../file-search/find.js";
import type { Entry } from "../shared/walk.js";
import { Conformer } from "./conforming.js";
import { columnRules } from "./rules.js";
import { stacked } from "./stack.js";

const WORKBOOK = /\.(xls[xmb]?|f?ods)$/i;

/** So that month-2 comes before month-10. */
const orderKey = ({ name }: Entry): string => name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(20, "0"));

function matchingFiles(rt: Runtime, pattern: string): Entry[] {
  const found = findEntries(rt, { path: pattern, pattern: undefined, kinds: "files", isRecursive: false }) ?? [];
  // Excel keeps such a file beside a workbook that is open.
  const files = found.filter(({ name }) => !name.startsWith("~$"));
  if (files.length === 0) throw noFileMatches(pattern, filesOf(rt).workingDirectory());
  return files.sort((left, right) => compareText(orderKey(left), orderKey(right)));
}

function loadFile(rt: Runtime, { name, path }: Entry, readsDecimalCommas: boolean): Table {
  const table = new Table(name);
  if (WORKBOOK.test(name)) readSheet(rt, path, openedWorkbook(rt, path), 0, table);
  else loadCsv(rt, table, path, { separator: undefined, isPlainText: false, readsDecimalCommas });
  return table;
}

export const tableLoadFiles = builtin(
  {
    name: "table load files",
    summary: "Stacks all CSV files and workbooks whose names match a pattern, by header, and counts the files.",
    parameters: [
      string("table"),
      string("pattern"),
      optional(string("source column"), ""),
      optional(columnRules),
      optional(string("rejects table")),
    ],
    returns: "numeral",
    addition: true,
    tableSteps: [
      { does: "declares", rules: "column rules", also: "source column" },
      { does: "makes", table: "rejects table" },
    ],
  },
  (rt, name, pattern, sourceHeader, rules, rejectsName) => {
    if (rejectsName === name) throw badCall("The rejects need a table of their own.");
    const conformer = rules && new Conformer(rt, rules, rejectsName !== undefined);
    const tables = matchingFiles(rt, pattern).map((file) => {
      // The rules must see each number as it was written.
      const table = loadFile(rt, file, !conformer);
      return conformer?.conform(table, file.name, WORKBOOK.test(file.name)) ?? table;
    });
    // Once stacked, a row of totals is no longer at the end, where a sum would notice it.
    for (const table of tables) for (const cells of table.columns) warnOfTotalsRow(rt, table, cells);
    const { columns, shape, length } = stacked(rt, tables, sourceHeader);
    resultTable(rt, name).replace(columns, shape, length);
    const rejects = conformer?.rejects;
    if (rejects && rejectsName !== undefined)
      resultTable(rt, rejectsName).replace(rejects.columns, rejects.shape, rejects.length);
    rt.status(
      `Loaded ${tables.length} ${tables.length === 1 ? "file" : "files"} into table '${name}': ${length} rows.`,
    );
    return tables.length;
  },
);
