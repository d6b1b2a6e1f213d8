import { Parser } from "htmlparser2";
import type { Table } from "../../tables/table.js";

const HIDDEN = /^(script|style|template|table)$/;
const BLOCKS = /^(br|p|div|li|h[1-6]|hr|dd|dt)$/;
const MAX_SPAN = 1000;
/** Stands for a line break that is part of the cell's text, while other white space collapses. */
const KEPT_BREAK = "\0";

const spanOf = (text: string | undefined, limit: number): number => Math.min(Math.max(parseInt(text!) || 1, 1), limit);

/** The first table whose start tag ends after the pattern starts. A spanning cell's text goes to its first position. */
export function readHtmlTable(table: Table, text: string, pattern = ""): void {
  const from = text.indexOf(pattern);
  if (from < 0) return;
  let state: "before" | "inside" | "after" = "before";
  let hiddenDepth = 0;
  let [row, column] = [-1, 0];
  let cell: { column: number; text: string } | undefined;
  /** By column, the first row that no cell from above reaches into. */
  const freeFrom: number[] = [];

  function endCell(): void {
    if (cell)
      table.set(
        row,
        cell.column,
        cell.text
          .replace(/[^\S\ufeff]+/g, " ")
          .trim()
          .replaceAll(KEPT_BREAK, "\n"),
      );
    cell = undefined;
  }

  function startRow(): void {
    endCell();
    table.extendRow(++row, 0);
    column = 0;
  }

  function startCell({ colspan, rowspan }: Record<string, string>): void {
    if (row < 0) startRow();
    endCell();
    while (freeFrom[column] > row) column++;
    cell = { column, text: "" };
    for (let count = spanOf(colspan, MAX_SPAN); count > 0; count--)
      freeFrom[column++] = row + spanOf(rowspan, Infinity);
    table.extendRow(row, column);
  }

  const parser: Parser = new Parser({
    onopentag(name, attributes) {
      if (state === "before" && name === "table" && parser.endIndex >= from) state = "inside";
      else if (state !== "inside") return;
      else if (HIDDEN.test(name)) hiddenDepth++;
      else if (hiddenDepth > 0) return;
      else if (name === "tr") startRow();
      else if (name === "td" || name === "th") startCell(attributes);
      else if (cell && BLOCKS.test(name)) cell.text += attributes.style?.includes("same-cell") ? KEPT_BREAK : " ";
    },
    onclosetag(name) {
      if (state !== "inside") return;
      if (hiddenDepth > 0) hiddenDepth -= Number(HIDDEN.test(name));
      else if (/^(td|th|tr|table)$/.test(name)) {
        endCell();
        if (name !== "table") return;
        state = "after";
        parser.pause();
      } else if (cell && name !== "br" && BLOCKS.test(name)) cell.text += " ";
    },
    ontext(part) {
      if (cell && hiddenDepth === 0) cell.text += part;
    },
  });
  parser.end(text);
  endCell();
}
