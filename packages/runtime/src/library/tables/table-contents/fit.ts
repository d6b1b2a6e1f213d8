import { maxWidth, minWidth, truncateRow } from "../../../tables/edit/rows.js";
import type { Table } from "../../../tables/storage/table.js";
import { builtin } from "../../declare/builtin.js";
import { oneOf, optional, printed, table } from "../../declare/parameters.js";

const OPTIONS = [
  "min table width",
  "min header width",
  "max table width",
  "equal header width",
  "trim",
  "check",
] as const;

function fitRows(target: Table, narrowest: number, widest: number, padding: string): void {
  for (let row = 0; row < target.length; row++) {
    truncateRow(target, row, widest);
    for (let column = target.width(row); column < narrowest; column++) target.set(row, column, padding);
  }
}

function trimRows(target: Table, padding: string): void {
  for (let row = 0; row < target.length; row++) {
    let width = target.width(row);
    while (width > 0 && target.text(row, width - 1) === padding) width--;
    truncateRow(target, row, width);
  }
}

export const tableFit = builtin(
  {
    name: "table fit",
    summary: "Pads, cuts or trims rows, and says whether all are equally long afterwards.",
    parameters: [table("table"), oneOf("option", OPTIONS), optional(printed("padding"), "")],
    returns: "boolean",
    tableSteps: [{ does: "writes" }],
  },
  (_rt, target, option, padding) => {
    if (option === "min table width") fitRows(target, 0, minWidth(target), padding);
    if (option === "max table width") fitRows(target, maxWidth(target), Infinity, padding);
    if (option === "min header width") fitRows(target, target.width(0), Infinity, padding);
    if (option === "equal header width") fitRows(target, target.width(0), target.width(0), padding);
    if (option === "trim") trimRows(target, padding);
    const width = maxWidth(target);
    if (width < target.columns.length) target.replace(target.columns.slice(0, width), target.shape, target.length);
    return minWidth(target) === width;
  },
);
