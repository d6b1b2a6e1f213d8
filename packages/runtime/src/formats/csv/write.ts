import type { Progress } from "../../host/console/progress.js";
import { Column } from "../../tables/column.js";
import { rowRange } from "../../tables/rows.js";
import type { Table } from "../../tables/table.js";
import { ByteSink } from "../byte-sink.js";
import { FieldWriter, type CsvLayout } from "./fields.js";
import { pickCells } from "../../tables/copy-column.js";

/** A block of rows is meant to fit the processor's cache. */
const BLOCK_BYTES = 1 << 17;
const BLOCK_CELLS = 1 << 16;

/** Up to four bytes, to be written as one word. */
interface Mark {
  readonly word: number;
  readonly length: number;
}

function markOf(text: string): Mark {
  const bytes = new Uint8Array(4);
  const { written } = new TextEncoder().encodeInto(text, bytes);
  return { word: new DataView(bytes.buffer).getInt32(0, true), length: written };
}

/** Makes the fields of a block of rows column by column, as they are stored, and then deals them out into lines. */
class CsvWriter {
  readonly lines = new ByteSink();
  private readonly fields: FieldWriter;
  /** The field in column c of the block's row r lies between entry c * rows + r and the next. */
  private bounds = new Int32Array(1);
  private readonly separator: Mark;
  private readonly lineEnd: Mark;
  /** For a row of one blank cell, since an empty line would be no cell at all. */
  private readonly blankLine: Mark;

  constructor(
    private readonly table: Table,
    layout: CsvLayout,
  ) {
    this.fields = new FieldWriter(table, layout);
    this.separator = markOf(layout.separator ?? layout.lineEnd);
    this.lineEnd = markOf(layout.lineEnd);
    this.blankLine = markOf(layout.separator ? '""' : "");
  }

  /** The header row must be a block of its own. */
  writeBlock(first: number, rows: number): void {
    const { table, fields } = this;
    const widths = table.widths.subarray(first, first + rows);
    let width = 0;
    for (let row = 0; row < rows; row++) if (widths[row] > width) width = widths[row];
    if (this.bounds.length <= width * rows) this.bounds = new Int32Array(width * rows + 1);
    fields.sink.length = 0;
    for (let index = 0; index < width; index++) {
      const column = table.columns[index];
      const ends = this.bounds.subarray(1 + index * rows, 1 + (index + 1) * rows);
      if (first === 0) {
        fields.writeHeader(column.text(0));
        ends[0] = fields.sink.length;
      } else if (column.constructor === Column) fields.writeCells(column, first, ends);
      // A sparse column stays sparse.
      else fields.writeCells(pickCells(column, rowRange(first, first + rows)), 0, ends);
    }
    this.lines.reserve(fields.sink.length + 4 * (width + 1) * rows);
    this.deal(widths, fields.sink.words);
  }

  private deal(widths: Int32Array, fields: DataView): void {
    const { bounds, lines, lineEnd, blankLine } = this;
    const { word: separator, length: separatorLength } = this.separator;
    const { words } = lines;
    const rows = widths.length;
    let at = lines.length;
    for (let row = 0; row < rows; row++) {
      const width = widths[row];
      for (let field = row, last = row + width * rows; field < last; field += rows) {
        const end = bounds[field + 1];
        let from = bounds[field];
        const after = at + end - from;
        for (; from < end; from += 4, at += 4) words.setInt32(at, fields.getInt32(from, true), true);
        words.setInt32(after, separator, true);
        at = after + separatorLength;
      }
      if (width > 0) at -= separatorLength;
      if (width === 1 && bounds[row] === bounds[row + 1]) {
        words.setInt32(at, blankLine.word, true);
        at += blankLine.length;
      }
      words.setInt32(at, lineEnd.word, true);
      at += lineEnd.length;
    }
    lines.length = at;
  }
}

export function* csvChunks(table: Table, layout: CsvLayout, progress: Progress): Iterable<Uint8Array> {
  const writer = new CsvWriter(table, layout);
  const { lines } = writer;
  const mostRows = Math.ceil(BLOCK_CELLS / Math.max(1, table.columns.length));
  for (let row = 0, rows = 1; row < table.length;) {
    if (lines.isFull) yield lines.take();
    const before = lines.length;
    writer.writeBlock(row, rows);
    progress.update((row += rows));
    const fitting = Math.ceil((rows * BLOCK_BYTES) / (lines.length - before));
    rows = Math.min(2 * rows, fitting, mostRows, table.length - row);
  }
  if (table.length > 0 && !layout.endsLastLine) lines.length -= layout.lineEnd.length;
  progress.done();
  yield lines.take();
}
