import { uncalculatedFormulas } from "../../../errors/catalogue/warnings.js";
import { builtin, type Builtin } from "../../declare/builtin.js";
import { convertAll, inputType, optional, output, string } from "../../declare/parameters.js";
import { badCall } from "../../../errors/argument.js";
import { OfficePackage } from "../../../formats/xlsx/package.js";
import { documentProperties } from "../../../formats/xlsx/properties.js";
import { readArea } from "../../../formats/xlsx/read-sheet.js";
import { qualifiedName, Workbook } from "../../../formats/xlsx/workbook.js";
import { filesOf } from "../../../host/capabilities.js";
import type { Runtime } from "../../../run/runtime.js";
import { resultTable } from "../../../tables/lifecycle.js";
import { nameList } from "../../tables/shared/name-list.js";
import { Table } from "../../../tables/table.js";
import { numberIn, stringIn, toSet } from "../../../values/value.js";

const openPackage = (rt: Runtime, path: string): OfficePackage => new OfficePackage(path, filesOf(rt).read(path));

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
  },
  (rt, names, path, wanted, formulaNames) => {
    if (names.length === 0) return;
    if (wanted.length !== names.length || (formulaNames.length > 0 && formulaNames.length !== names.length)) {
      throw badCall(`Each of the ${names.length} tables needs one sheet, and one formula table if any has one.`);
    }
    const targets = [...names, ...formulaNames.filter((name) => name !== "")];
    if (new Set(targets).size < targets.length) throw badCall("Each table may be named only once.");
    const workbook = new Workbook(openPackage(rt, path));
    // No table changes until all have been read.
    const loaded = names.flatMap((name, index) => {
      const area = workbook.find(wanted[index]);
      const tables = formulaNames[index] ? [new Table(name), new Table(formulaNames[index])] : [new Table(name)];
      const uncalculated = readArea(workbook, area, tables[0], tables[1]);
      if (uncalculated > 0) rt.warn(uncalculatedFormulas(path, area.name, uncalculated));
      rt.status(`Loaded '${area.name}' of '${path}' into table '${name}': ${tables[0].length} rows.`);
      return tables;
    });
    for (const { name, columns, widths, length } of loaded) resultTable(rt, name).replace(columns, widths, length);
  },
);

function lister(what: string, list: (workbook: Workbook) => string[]): Builtin {
  return builtin(
    {
      name: `excel list ${what}`,
      summary: `The names of a workbook's ${what}.`,
      parameters: [string("file")],
      returns: "set",
      functionOnly: true,
    },
    (rt, path) => list(new Workbook(openPackage(rt, path))),
  );
}

export const excelListSheets = lister("sheets", ({ sheets }) => sheets.map(({ name }) => name));
export const excelListTables = lister("tables", (workbook) => workbook.areas("table").map(({ name }) => name));
export const excelListPivotTables = lister("pivot tables", (workbook) =>
  workbook.areas("pivotTable").map(qualifiedName),
);

export const officeDocumentProperties = builtin(
  {
    name: "office document properties",
    summary: "Reads the author, dates and other core properties of a Word, Excel, PowerPoint or Visio file.",
    parameters: [string("file"), output("names"), output("values")],
    returns: "nothing",
  },
  (rt, path, names, values) => {
    const office = openPackage(rt, path);
    if (!office.has("[Content_Types].xml")) throw badCall(`'${path}' is a zip archive, but not an Office file.`);
    const properties = documentProperties(office);
    names.set([...properties.keys()]);
    values.set([...properties.values()]);
  },
);
