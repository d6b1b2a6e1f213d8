import { builtin, type Builtin } from "../../declare/builtin.js";
import { convertAll, inputType, optional, output, string } from "../../declare/parameters.js";
import { badCall } from "../../../errors/argument.js";
import { OfficePackage } from "../../../formats/xlsx/package.js";
import { documentProperties } from "../../../formats/xlsx/properties.js";
import type { Spreadsheet } from "../../../formats/workbooks/spreadsheet.js";
import { filesOf } from "../../../host/capabilities.js";
import { origins } from "../../../tables/doubts/origins.js";
import { resultTable } from "../../../tables/edit/lifecycle.js";
import { nameList } from "../../tables/shared/name-list.js";
import { Table } from "../../../tables/storage/table.js";
import { numberIn, stringIn, toSet } from "../../../values/value.js";
import { openedWorkbook } from "./opened.js";
import { readSheet } from "./read-sheet.js";

const areaList = inputType("a sheet number, a name or a set of them", (value) =>
  convertAll(toSet(value), (element) => numberIn(element) ?? stringIn(element)),
);

export const tableLoadExcelFile = builtin(
  {
    name: "table load excel file",
    summary: "Loads sheets, named tables or pivot tables from a workbook, and their formulas if asked.",
    parameters: [
      nameList("tables"),
      string("file"),
      optional(areaList("sheets"), [0]),
      optional(nameList("formula tables"), []),
    ],
    returns: "nothing",
    tableSteps: [
      { does: "loads sheets", file: "file", sheets: "sheets" },
      { does: "makes", table: "formula tables" },
    ],
  },
  (rt, names, path, wanted, formulaNames) => {
    if (names.length === 0) return;
    if (wanted.length !== names.length || (formulaNames.length > 0 && formulaNames.length !== names.length)) {
      throw badCall(`Each of the ${names.length} tables needs one sheet, and one formula table if any has one.`);
    }
    const targets = [...names, ...formulaNames.filter((name) => name !== "")];
    if (new Set(targets).size < targets.length) throw badCall("Each table may be named only once.");
    const workbook = openedWorkbook(rt, path);
    // No table changes until all have been read.
    const loaded = names.flatMap((name, index) => {
      const tables = formulaNames[index] ? [new Table(name), new Table(formulaNames[index])] : [new Table(name)];
      const area = readSheet(rt, path, workbook, wanted[index], tables[0], tables[1]);
      rt.status(`Loaded '${area.name}' of '${path}' into table '${name}': ${tables[0].length} rows.`);
      origins.set(tables[0], { sheet: area.name, sheetNames: workbook.sheetNames, hasTotalsRow: !!area.hasTotalsRow });
      return tables;
    });
    for (const table of loaded) {
      const target = resultTable(rt, table.name);
      target.replace(table.columns, table.widths, table.length);
      if (origins.has(table)) origins.set(target, origins.get(table)!);
    }
  },
);

function lister(what: string, list: (workbook: Spreadsheet) => string[]): Builtin {
  return builtin(
    {
      name: `excel list ${what}`,
      summary: `The names of a workbook's ${what}.`,
      parameters: [string("file")],
      returns: "set",
      tableSteps: [],
      functionOnly: true,
    },
    (rt, path) => list(openedWorkbook(rt, path)),
  );
}

export const excelListSheets = lister("sheets", ({ sheetNames }) => [...sheetNames]);
export const excelListTables = lister("tables", (workbook) => workbook.areaNames("table"));
export const excelListPivotTables = lister("pivot tables", (workbook) => workbook.areaNames("pivotTable"));

export const officeDocumentProperties = builtin(
  {
    name: "office document properties",
    summary: "Reads the author, dates and other core properties of a Word, Excel, PowerPoint or Visio file.",
    parameters: [string("file"), output("names"), output("values")],
    returns: "nothing",
    tableSteps: [],
  },
  (rt, path, names, values) => {
    const office = new OfficePackage(path, filesOf(rt).read(path));
    if (!office.has("[Content_Types].xml")) throw badCall(`'${path}' is a zip archive, but not an Office file.`);
    const properties = documentProperties(office);
    names.set([...properties.keys()]);
    values.set([...properties.values()]);
  },
);
