// The cells that a formula names, so that it can be copied, follow a table, and be found out of date.

import { columnLetters, columnOf, EXCEL_COLUMNS, EXCEL_ROWS, type CellRange } from "../cell-address.js";

/** One end of a reference. A whole column has no row, and a whole row no column. */
export interface Corner {
  readonly row: number | undefined;
  readonly column: number | undefined;
  readonly isRowFixed: boolean;
  readonly isColumnFixed: boolean;
}

export interface Reference {
  /** As it is written, with its "!". */
  readonly prefix: string;
  readonly from: Corner;
  readonly to?: Corner;
}

export interface ParsedFormula {
  readonly pieces: readonly (string | Reference)[];
  /** In lower case: whatever may be a defined name or a table. */
  readonly names: readonly string[];
  /** It works out which cells to read, so it may read any. */
  readonly isOpaque: boolean;
}

export const WORD = String.raw`[\p{L}\p{M}\p{N}_.\\?]+`;
const SHEET = String.raw`(?:'(?:[^']|'')+'|(?:\[\d+\])?${WORD}(?::${WORD})?)!`;
const [COLUMN, ROW] = [String.raw`\$?[A-Z]{1,3}`, String.raw`\$?\d+`];
const AREA = String.raw`(?:${COLUMN}${ROW}(?::${COLUMN}${ROW})?|${COLUMN}:${COLUMN}|${ROW}:${ROW})(?![\p{L}\p{N}_.(\[!?])`;
const BRACKETS = String.raw`\[(?:'.|[^[\]']|\[(?:'.|[^[\]'])*\])*\]`;
const TOKEN = new RegExp(`"[^"]*"|(${SHEET})?(?:(${AREA})|(${WORD})(?:${BRACKETS})?)|(${BRACKETS}|:)`, "giu");
const OPAQUE_FUNCTION = /^(_xlfn\.)?(indirect|offset|getpivotdata|anchorarray|cube\w+)$/;

function cornerOf(text: string): Corner {
  const [, columnMark, letters, rowMark, digits] = /^(?:(\$?)([A-Z]+))?(\$?)(\d*)$/i.exec(text)!;
  return {
    row: digits ? Number(digits) - 1 : undefined,
    column: letters ? columnOf(letters) : undefined,
    isRowFixed: !!rowMark,
    isColumnFixed: !!columnMark,
  };
}

const isOnSheet = ({ row = 0, column = 0 }: Corner): boolean =>
  row >= 0 && row < EXCEL_ROWS && column >= 0 && column < EXCEL_COLUMNS;

export function parseFormula(text: string): ParsedFormula {
  const pieces: (string | Reference)[] = [];
  const names: string[] = [];
  let isOpaque = false;
  let done = 0;
  TOKEN.lastIndex = 0;
  for (let match; (match = TOKEN.exec(text));) {
    const [token, prefix = "", area, word, stray] = match;
    const [from, to] = area ? area.split(":").map(cornerOf) : [];
    if (from && isOnSheet(from)) {
      pieces.push(text.slice(done, match.index), { prefix, from, to });
      done = match.index + token.length;
      continue;
    }
    const name = (word ?? area)?.toLowerCase();
    if (name) names.push(name);
    // A colon of its own spans computed ends, as in A1:INDEX(...).
    isOpaque ||= stray !== undefined || OPAQUE_FUNCTION.test(name ?? "");
  }
  pieces.push(text.slice(done));
  return { pieces, names, isOpaque };
}

const cornerText = ({ row, column, isRowFixed, isColumnFixed }: Corner): string =>
  (column === undefined ? "" : (isColumnFixed ? "$" : "") + columnLetters(column)) +
  (row === undefined ? "" : `${isRowFixed ? "$" : ""}${row + 1}`);

export function referenceText({ prefix, from, to }: Reference): string {
  if (!isOnSheet(from) || (to && !isOnSheet(to))) return `${prefix}#REF!`;
  return prefix + cornerText(from) + (to ? `:${cornerText(to)}` : "");
}

export function formulaText({ pieces }: ParsedFormula, change: (reference: Reference) => Reference): string {
  let text = "";
  for (const piece of pieces) text += typeof piece === "string" ? piece : referenceText(change(piece));
  return text;
}

/** The text itself where no reference changes. */
export function withReferences(text: string, change: (reference: Reference) => Reference): string {
  const parsed = parseFormula(text);
  const changes = parsed.pieces.some((piece) => typeof piece !== "string" && change(piece) !== piece);
  return changes ? formulaText(parsed, change) : text;
}

/** As in a copy of its formula, this many rows down and columns to the right. */
export function shifted(reference: Reference, rows: number, columns: number): Reference {
  if (rows === 0 && columns === 0) return reference;
  const move = ({ row, column, isRowFixed, isColumnFixed }: Corner): Corner => ({
    row: row === undefined || isRowFixed ? row : row + rows,
    column: column === undefined || isColumnFixed ? column : column + columns,
    isRowFixed,
    isColumnFixed,
  });
  return { prefix: reference.prefix, from: move(reference.from), to: reference.to && move(reference.to) };
}

/** Undefined without a prefix. */
export function sheetNameOf({ prefix }: Reference): string | undefined {
  if (prefix === "") return undefined;
  return prefix[0] === "'" ? prefix.slice(1, -2).replaceAll("''", "'") : prefix.slice(0, -1);
}

export function rangeOf({ from, to = from }: Reference): CellRange {
  const [top, bottom] = [from.row ?? 0, to.row ?? EXCEL_ROWS - 1];
  const [left, right] = [from.column ?? 0, to.column ?? EXCEL_COLUMNS - 1];
  return {
    firstRow: Math.min(top, bottom),
    lastRow: Math.max(top, bottom),
    firstColumn: Math.min(left, right),
    lastColumn: Math.max(left, right),
  };
}

/** Undefined unless the text is one reference and nothing else. */
export function soleReference(text: string): Reference | undefined {
  const [before, reference, after, ...more] = parseFormula(text.trim()).pieces;
  return before === "" && after === "" && more.length === 0 ? (reference as Reference) : undefined;
}
