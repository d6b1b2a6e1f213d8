import { builtin } from "../../declare/builtin.js";
import { optional, string } from "../../declare/parameters.js";
import { badArgument } from "../../../errors/argument.js";
import { saveWorkbook } from "../../../formats/xlsx/write-workbook.js";
import { checkSheetCount, nameList, tableList } from "../../tables/shared/name-list.js";
import { beforeSaving } from "../shared/overwriting.js";

export const tableSaveExcelFile = builtin(
  {
    name: "table save excel file",
    summary: "Saves tables, with their styles, as the sheets of an .xlsx workbook.",
    parameters: [tableList("tables"), nameList("sheet names"), string("file"), optional(string("active sheet"), "")],
    returns: "nothing",
    tableSteps: [{ does: "saves", file: "file" }],
  },
  (rt, tables, sheetNames, path, activeName) => {
    checkSheetCount(tables, sheetNames);
    if (!/\.xlsx$/i.test(path)) throw badArgument("file", "a name that ends in .xlsx", path);
    const activeSheet = activeName === "" ? 0 : sheetNames.indexOf(activeName);
    if (activeSheet < 0) throw badArgument("active sheet", "one of the sheet names", activeName);
    beforeSaving(rt, path, sheetNames);
    saveWorkbook(rt, { path, tables, sheetNames, activeSheet });
    rt.status(`Saved '${path}' with ${tables.length} sheet${tables.length === 1 ? "" : "s"}.`);
  },
);
