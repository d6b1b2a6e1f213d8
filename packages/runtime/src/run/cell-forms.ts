// Other forms in which a table's cells can come out. They are functions, so only bundles that use them hold them.

import { invalidCall, missingTable } from "../errors/catalogue/language.js";
import type { Cell } from "./data.js";

interface CellTypes {
  /** Every cell as the table holds it. */
  text: string;
  /** Numbers and nulls in a column that holds only numbers and blanks, and text in any other. */
  "by column": Cell | null;
}

export type CellForm = keyof CellTypes;

/** What is needed of a table here. */
export interface CellTexts {
  readonly length: number;
  width(row: number): number;
  text(row: number, column: number): string;
}

/** A result has its tables under this key, which is the same in every copy of the runtime. */
export const TABLES = Symbol.for("b4pjs.tables");

interface AnyResult {
  readonly tables: object;
}

export function checkCellForm(form: unknown): void {
  if (form !== "text" && form !== "by column")
    throw invalidCall(`Cells come as 'text' or 'by column', not as '${String(form)}'.`);
}

/** Leading zeros, a plus sign, an exponent or more digits than a number holds make it a code rather than an amount. */
function isAmount(text: string): boolean {
  if (!/^-?(0|[1-9]\d*)(\.\d+)?$/.test(text)) return false;
  const digits = (numeral: string): string => /[1-9](\d*[1-9])?/.exec(numeral.replace(/e.*|\./g, ""))?.[0] ?? "";
  return Math.abs(+text) <= Number.MAX_SAFE_INTEGER && digits(text) === digits(`${+text}`);
}

/** Rows with the headers first. All have the same length. */
export function tableRows(table: CellTexts, form: CellForm): (Cell | null)[][] {
  checkCellForm(form);
  let width = 0;
  for (let row = 0; row < table.length; row++) width = Math.max(width, table.width(row));
  const rows: (Cell | null)[][] = Array.from({ length: table.length }, (_, row) =>
    Array.from({ length: width }, (_, column) => table.text(row, column)),
  );
  if (form === "text") return rows;
  const body = rows.slice(1);
  for (let column = 0; column < width; column++) {
    const filled = body.filter((row) => row[column] !== "");
    if (filled.length === 0 || !filled.every((row) => isAmount(row[column] as string))) continue;
    for (const row of body) row[column] = row[column] === "" ? null : Number(row[column]);
  }
  return rows;
}

/** Of two equal headers the first counts, as in a script. Cells beyond the first `width` have no header. */
export function asRecords<Type>(rows: readonly Type[][], width: number): Record<string, Type | string>[] {
  const headers = rows[0]?.slice(0, width).map(String) ?? [];
  const columns = [...new Set(headers)].map((header) => [header, headers.indexOf(header)] as const);
  return rows
    .slice(1)
    .map((row) => Object.fromEntries(columns.map(([header, at]) => [header, at < row.length ? row[at] : ""])));
}

function tableIn(result: AnyResult, name: string): CellTexts {
  const tables = (result as { [TABLES]?: ReadonlyMap<string, CellTexts> })[TABLES];
  if (!tables) {
    const hint = "A copy of a result has lost them. A module bundled by release 0.2.0 or older has to be built again.";
    throw invalidCall("This result does not have its cells' texts.", hint);
  }
  const table = tables.get(name);
  if (!table) throw missingTable(name, tables.keys());
  return table;
}

/** A result's table as rows, the headers first, with all cells as text or with one type for each column. */
export function resultRows<Form extends CellForm>(result: AnyResult, table: string, form: Form): CellTypes[Form][][] {
  return tableRows(tableIn(result, table), form) as CellTypes[Form][][];
}

/** `resultRows` as objects, by header. */
export function resultRecords<Form extends CellForm>(
  result: AnyResult,
  table: string,
  form: Form,
): Record<string, CellTypes[Form]>[] {
  return asRecords(resultRows(result, table, form), tableIn(result, table).width(0)) as Record<
    string,
    CellTypes[Form]
  >[];
}
