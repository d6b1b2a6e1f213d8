import { builtin } from "../../declare/builtin.js";
import { optional, string } from "../../declare/parameters.js";
import { badArgument, badCall } from "../../../errors/argument.js";
import { updateWorkbook } from "../../../formats/xlsx/update/update-workbook.js";
import { nameList, tableList } from "../../tables/shared/name-list.js";

const extensionOf = (path: string): string => /\.[^./\\]*$|$/.exec(path)![0].toLowerCase();

export const tableUpdateExcelFile = builtin(
  {
    name: "table update excel file",
    summary: "Writes tables to cells, names, sheets or named tables of a workbook, and keeps the rest of it.",
    parameters: [tableList("tables"), nameList("places"), string("file"), optional(string("new file"))],
    returns: "nothing",
    tableSteps: [
      { does: "saves", file: "file" },
      { does: "saves", file: "new file" },
    ],
    addition: true,
  },
  (rt, tables, places, path, newPath = path) => {
    if (tables.length !== places.length) {
      throw badCall(`Each table needs one place, but there are ${tables.length} tables and ${places.length} places.`);
    }
    // Excel refuses a file whose name does not say what it is, such as a workbook with macros named .xlsx.
    if (/^\.xl[st][xm]$/.test(extensionOf(path)) && extensionOf(newPath) !== extensionOf(path)) {
      throw badArgument("new file", `a name that ends in ${extensionOf(path)}, as the file's does`, newPath);
    }
    updateWorkbook(rt, { tables, places, path, newPath });
    rt.status(`Updated ${places.length} place${places.length === 1 ? "" : "s"} in '${newPath}'.`);
  },
);
