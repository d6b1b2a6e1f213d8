import { builtin, type Builtin } from "../../declare/builtin.js";
import { columns, oneOf, optional, table } from "../../declare/parameters.js";
import { copyCell, looksBlank } from "../../../tables/edit/columns.js";
import { deleteRows } from "../../../tables/edit/rows.js";
import { shiftCellsUp } from "../../../tables/edit/shift-cells.js";
import { Table } from "../../../tables/storage/table.js";
import { stringIn, toSet, type Value } from "../../../values/value.js";
import { checkHeaders, PRESENCE_RULES, type Rule } from "./header-rules.js";

interface HeaderRow {
  readonly row: number;
  readonly columns: readonly number[];
}

/** The first of the rows with the most filled cells. */
function fullestRow(source: Table): HeaderRow | undefined {
  let best: HeaderRow | undefined;
  let mostFilled = 0;
  for (let row = 0; row < source.length && mostFilled < source.columns.length; row++) {
    const filled = source.columns.reduce((count, column) => count + Number(!looksBlank(column, row)), 0);
    if (filled > mostFilled) [best, mostFilled] = [{ row, columns: [] }, filled];
  }
  return best;
}

function findHeaderRow(source: Table, specifier: Value, rule: Rule): HeaderRow | undefined {
  const plainNames = toSet(specifier).flatMap((part) => stringIn(part)?.match(/^[^<>.*].*/su) ?? []);
  const candidate = new Table(source.name);
  for (let row = 0; row < source.length; row++) {
    const texts = source.rowTexts(row);
    // Most rows fail this cheap test, which spares copying them.
    if (plainNames.length > 0 && !texts.includes(plainNames[0])) continue;
    candidate.replace();
    candidate.appendRow(texts);
    const result = checkHeaders(candidate, specifier, rule, []);
    if (Array.isArray(result)) return { row, columns: [...new Set(result)] };
  }
  return undefined;
}

function lifter(
  name: string,
  summary: string,
  headers: "required" | "optional",
  lift: (target: Table, found: HeaderRow) => void,
): Builtin {
  return builtin(
    {
      name,
      summary: `${summary} Returns the row where they were, or -1.`,
      parameters: [
        table("table"),
        headers === "optional" ? optional(columns("headers")) : columns("headers"),
        optional(oneOf("rule", PRESENCE_RULES), "must exist"),
      ],
      returns: "numeral",
      tableSteps: [{ does: "makes" }],
    },
    (_rt, target, specifier, rule) => {
      const found = specifier === undefined ? fullestRow(target) : findHeaderRow(target, specifier, rule);
      if (found && found.row > 0) lift(target, found);
      return found?.row ?? -1;
    },
  );
}

export const tableSearchHeaderRow = lifter(
  "table search header row",
  "Looks for headers in any row.",
  "optional",
  () => {},
);

export const tableLiftHeaderRow = lifter(
  "table lift header row",
  "Deletes the rows above the headers.",
  "optional",
  (target, { row }) => deleteRows(target, 0, row),
);

export const tableLiftHeaders = lifter("table lift headers", "Moves headers to row 0.", "required", (target, found) => {
  for (const column of found.columns.filter((index) => index < target.width(found.row))) {
    copyCell(target, 0, column, target.columns[column], found.row);
    target.set(found.row, column, "");
  }
});

export const tableLiftContents = lifter(
  "table lift contents",
  "Moves headers to row 0, and the cells below them along.",
  "required",
  (target, found) => shiftCellsUp(target, found.columns, 0, found.row),
);
