import type { Progress } from "../../host/console/progress.js";
import type { OpenFile } from "../../host/system.js";
import { Byte } from "../byte.js";
import type { ReadColumn } from "./column-reader.js";
import { CsvParser, type CsvDialect } from "./parse.js";

// A large file is read a window at a time, because fresh memory for all of it would cost more than parsing it does.
// Two threads may do so at once, each keeping other columns. Whatever is unusual is left to the plain way of loading,
// so that errors and warnings come from one place.

export const END_OF_FILE_MARK = 0x1a;

export interface StreamJob {
  readonly dialect: CsvDialect;
  /** Where the first row starts. */
  readonly start: number;
  readonly windowBytes: number;
  /** The columns that the other thread keeps. */
  readonly shared: readonly number[];
}

export interface ReadTable {
  /** Undefined for those that the other thread kept. */
  readonly columns: (ReadColumn | undefined)[];
  readonly widths: Int32Array;
  readonly rows: number;
}

const isLineEnd = (byte: number): boolean => byte === Byte.LineFeed || byte === Byte.Return;

/** Where the last line with any content ends, of those that surely end in this window. */
function lastLineEnd(window: Uint8Array, isLast: boolean): number {
  let end = isLast ? window.length - Number(window.at(-1) === END_OF_FILE_MARK) : window.length - 2;
  while (!isLast && end > 0 && !isLineEnd(window[end])) end--;
  while (end > 0 && isLineEnd(window[end - 1])) end--;
  return end;
}

/** Undefined for a file that needs the plain way. */
export function streamCsv(
  file: Pick<OpenFile, "size" | "read">,
  { dialect, start, windowBytes, shared }: StreamJob,
  isHelper: boolean,
  progress: Pick<Progress, "update">,
): ReadTable | undefined {
  const isShared = new Set(shared);
  const parser = new CsvParser("", file.size - start, dialect, (column) => isShared.has(column) === isHelper);
  const buffer = new Uint8Array(windowBytes);
  for (let position = start, isLast = false; !isLast;) {
    const window = buffer.subarray(0, Math.min(windowBytes, file.size - position));
    isLast = position + window.length === file.size;
    if (file.read(window, position) < window.length) return undefined;
    const end = lastLineEnd(window, isLast);
    const used = end > 0 ? parser.parseWindow(window, end, position - start) : 0;
    if (isLast ? end > 0 && used <= end : used === 0) return undefined;
    progress.update((position += used));
  }
  return parser.firstBackslashQuote < 0 ? parser.finish() : undefined;
}

/** The columns for a second thread, so that both have about as much to do. `sample` holds the first rows. */
export function shareOfColumns(sample: Uint8Array, dialect: CsvDialect): number[] {
  const parser = new CsvParser("", sample.length, dialect);
  parser.parseWindow(sample, lastLineEnd(sample, false), 0);
  const costs = parser.columns.map((reader) => reader.cost(parser.rows));
  const shared: number[] = [];
  let lead = 0;
  for (const column of [...costs.keys()].sort((left, right) => costs[right] - costs[left])) {
    if (lead > 0) shared.push(column);
    lead += lead > 0 ? -costs[column] : costs[column];
  }
  return shared;
}
