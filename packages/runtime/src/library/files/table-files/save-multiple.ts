import { builtin } from "../../declare/builtin.js";
import { string } from "../../declare/parameters.js";
import { checkSheetCount, nameList, tableList } from "../../tables/shared/name-list.js";
import { csvWriter, save, saveOptions } from "../csv/save.js";
import { WRITERS } from "./formats.js";

export const tableSaveMultiple = builtin(
  {
    name: "table save multiple",
    summary: "Saves several tables under sheet names in one HTML, Excel 2003 XML or JSON file.",
    parameters: [tableList("tables"), nameList("sheet names"), string("file"), ...saveOptions],
    returns: "boolean",
    tableSteps: [{ does: "saves", file: "file" }],
  },
  (rt, tables, sheetNames, path, format, characterSet, option) => {
    checkSheetCount(tables, sheetNames);
    const write = WRITERS.get(format.toLowerCase()) ?? csvWriter(format, "point", option);
    return save(rt, write, { tables, sheetNames, path }, characterSet);
  },
);
