import { builtin } from "../../declare/builtin.js";
import { integer, optional, string } from "../../declare/parameters.js";
import { badArgument } from "../../../errors/argument.js";
import { noTableContext } from "../../../errors/catalogue/language.js";
import { columnLetters, columnOf, EXCEL_COLUMNS, EXCEL_ROWS } from "../../../formats/xlsx/cell-address.js";

export const excelColumn = builtin(
  {
    name: "excel column",
    summary: "The number of an Excel column, from 0 for A; -1 unless there are one to three letters.",
    parameters: [string("column")],
    returns: "numeral",
    functionOnly: true,
    vectorised: 1,
  },
  (_rt, column) => {
    const letters = column.replace(/[^a-z]/gi, "");
    return letters.length > 3 ? -1 : columnOf(letters);
  },
);

function within(name: string, number: number, last: number): number {
  if (number < 0 || number > last) throw badArgument(name, `from 0 to ${last}`, number);
  return number;
}

export const excelCoordinates = builtin(
  {
    name: "excel coordinates",
    summary: "The Excel name of a column or cell, such as B3; without parameters, of the current cell.",
    parameters: [optional(integer("column")), optional(integer("row"))],
    effects: ["reads tables"],
    returns: "string",
    functionOnly: true,
    vectorised: 2,
  },
  (rt, givenColumn, givenRow) => {
    const [column, row] = givenColumn === undefined ? [rt.context?.column, rt.context?.row] : [givenColumn, givenRow];
    if (column === undefined) throw noTableContext();
    return (
      columnLetters(within("column", column, EXCEL_COLUMNS - 1)) +
      (row === undefined ? "" : within("row", row, EXCEL_ROWS - 1) + 1)
    );
  },
);

export const excelValidateSheetName = builtin(
  {
    name: "excel validate sheet name",
    summary: "Whether Excel accepts this name for a sheet.",
    parameters: [string("name")],
    returns: "boolean",
    functionOnly: true,
  },
  (_rt, name) => /^[^*/?[\]:\\\p{Cc}]{1,31}$/u.test(name),
);
