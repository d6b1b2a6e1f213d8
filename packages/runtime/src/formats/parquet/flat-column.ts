import { pickCells } from "../../tables/kernels/gather.js";
import type { Column } from "../../tables/storage/column.js";
import { CellCollector } from "../typed/collector.js";
import type { LeafReading } from "./leaf-cells.js";
import { checkIndex, type Page, type RawValues } from "./pages.js";

function countFrom(start: number, picks: Int32Array, length: number): Int32Array {
  for (let at = 0; at < length; at++) picks[at] = start + at;
  return picks;
}

function offsetBy(start: number, indexes: Int32Array, size: number, picks: Int32Array): void {
  for (let at = 0; at < indexes.length; at++) picks[at] = start + checkIndex(indexes[at], size);
}

/** Moves the first `length` picks to the rows that are not null. */
function spread(picks: Int32Array, length: number, definitions: Uint8Array): void {
  for (let at = picks.length - 1, next = length; at >= 0; at--) picks[at] = definitions[at] === 1 ? picks[--next] : -1;
}

/** Turns each stored value into a cell once, and notes for each row which of these cells it shows. */
export class FlatColumn {
  private readonly stored = new CellCollector();
  /** Undefined while each row shows the cell of its own number. */
  private picks: Int32Array | undefined;
  private row = 1;
  private dictionaryStart = 0;
  private dictionarySize = 0;

  constructor(
    private readonly reading: LeafReading,
    private readonly rows: number,
  ) {}

  dictionary(values: RawValues): void {
    this.dictionaryStart = this.store(values, 0);
    this.dictionarySize = values.length;
  }

  page({ count, definitions, values, indexes }: Page): void {
    const { row, rows } = this;
    const { length } = values ?? indexes!;
    const start = values && this.store(values, this.stored.row + rows + 1 - row);
    this.row += count;
    if (!this.picks && start === row && length === count) return;
    const picks = (this.picks ??= countFrom(0, new Int32Array(rows + 1), row)).subarray(row, this.row);
    if (start) countFrom(start, picks, length);
    else offsetBy(this.dictionaryStart, indexes!, this.dictionarySize, picks);
    if (length < count) spread(picks, length, definitions);
  }

  /** Undefined if a text is not UTF-8. */
  finish(header: string): Column | undefined {
    const stored = this.stored.finish(header, this.rows);
    return stored && this.picks ? pickCells(stored, this.picks) : stored;
  }

  private store(values: RawValues, expected: number): number {
    const { stored, reading } = this;
    const start = stored.row;
    stored.reserve(values.length, expected);
    if (reading.collect?.(values, stored)) return start;
    const cellAt = reading.over(values);
    for (let index = 0; index < values.length; index++) stored.add(cellAt(index));
    return start;
  }
}
