import { builtin } from "../../declare/builtin.js";
import { columns, numerals, optional, string, table } from "../../declare/parameters.js";
import { needs } from "../../declare/table-steps.js";
import { badArgument, badCall } from "../../../errors/argument.js";
import { addressOf, encloses, isOneCell, meets, rangeText } from "../../../formats/xlsx/ranges.js";
import { rowNumber } from "../../../tables/access/specifiers.js";
import { reportOf, someColumns } from "./shared.js";

const TABLE_NAME = /^(?!([a-z]{1,3}\d+|r\d*(c\d*)?|c\d*)$)[\p{L}_][\p{L}\d_.]{0,254}$/iu;
const TABLE_STYLES: Record<string, number> = { Light: 21, Medium: 28, Dark: 11 };

export const tableStyleMergeCells = builtin(
  {
    name: "table style merge cells",
    summary: "Merges the rectangle that spans these columns and rows into one cell.",
    parameters: [table("table"), columns("columns"), numerals("rows")],
    returns: "nothing",
    tableSteps: needs("columns"),
    addition: true,
  },
  (rt, table, specifier, numbers) => {
    const ends = (lines: number[]): number[] => [lines.sort((a, b) => a - b)[0], lines.at(-1)!];
    const [firstColumn, lastColumn] = ends(someColumns(table, specifier));
    const [firstRow, lastRow] = ends(numbers.map((number) => rowNumber(table, number)));
    if (!(lastRow < table.length)) throw badArgument("rows", "rows of the table", numbers);
    const range = { firstRow, lastRow, firstColumn, lastColumn };
    for (let row = firstRow; row <= lastRow; row++) {
      for (let column = firstColumn; column <= lastColumn; column++) {
        const text = table.text(row, column);
        if (text === "" || text === table.text(firstRow, firstColumn)) continue;
        throw badCall(
          `Merging ${rangeText(range)} would hide '${text}' in ${addressOf(row, column)}.`,
          "Only the first cell is shown. The others must be blank or repeat it.",
        );
      }
    }
    const { merged } = reportOf(rt, table);
    const other = merged.find((one) => meets(one, range));
    if (other && !(encloses(other, range) && encloses(range, other)))
      throw badCall(`${rangeText(range)} overlaps the merged cells ${rangeText(other)}.`);
    if (!other && !isOneCell(range)) merged.push(range);
  },
);

export const tableStyleExcelTable = builtin(
  {
    name: "table style excel table",
    summary: "Has a table saved as a named Excel table, in one of Excel's styles such as 'light 9', or 'none'.",
    parameters: [table("table"), optional(string("name")), optional(string("style"), "medium 2")],
    returns: "nothing",
    tableSteps: [],
    addition: true,
  },
  (rt, table, name = table.name.replaceAll(" ", "_"), written) => {
    if (!TABLE_NAME.test(name))
      throw badArgument("name", "a name of letters, digits and _ that does not look like a cell", name);
    const [, word, number] = /^(?:TableStyle)?([a-z]+) ?([1-9]\d?)$/i.exec(written) ?? [];
    const family = Object.keys(TABLE_STYLES).find(
      (one) => one.toLowerCase() === word?.toLowerCase() && Number(number) <= TABLE_STYLES[one],
    );
    if (!family && written !== "none")
      throw badArgument("style", "light 1 to 21, medium 1 to 28, dark 1 to 11, or none", written);
    reportOf(rt, table).excelTable = { name, style: family && `TableStyle${family}${number}` };
  },
);
