// Copies of a run's tables. A column's cells are copied only when a later step writes to them.
import { SheetStyle, sheetStyles } from "@b4pjs/runtime/formats/style/style.js";
import type { Runtime } from "@b4pjs/runtime/run/runtime.js";
import type { Column } from "@b4pjs/runtime/tables/storage/column.js";
import { Table } from "@b4pjs/runtime/tables/storage/table.js";
import type { TableOutline } from "../protocol.js";

export interface Sheet {
  readonly table: Table;
  readonly style?: SheetStyle;
}
export type Sheets = ReadonlyMap<string, Sheet>;

/** The style functions make this table for themselves. */
const PALETTE = "global color table";
const BUDGET_BYTES = 256 * 2 ** 20;
/** Estimates, since a worker cannot measure its heap. */
const BYTES = { cell: 16, column: 200, styleEntry: 64 };

export const liveSheets = (rt: Runtime): Sheets =>
  new Map(
    [...rt.tables]
      .filter(([name]) => name !== PALETTE)
      .map(([name, table]) => [name, { table, style: sheetStyles(rt).get(name) }]),
  );

function haveSameCells(one: Column, other: Column, length: number): boolean {
  if (one.sharesCellsWith(other)) return one.header === other.header;
  for (let row = 0; row < length; row++) if (one.text(row) !== other.text(row)) return false;
  return true;
}

/** The number that a column had in the earlier table, going by its header, or -1. */
export function earlierColumn(table: Table, index: number, earlier: Table): number {
  const header = table.text(0, index);
  return earlier.text(0, index) === header ? index : earlier.findColumn(header);
}

/** For each column, the earlier one with the same header and cells. */
function twinsOf(table: Table, earlier: Table | undefined): (Column | undefined)[] {
  return table.columns.map((column, index) => {
    if (earlier?.length !== table.length) return undefined;
    const twin = earlier.columns[earlierColumn(table, index, earlier)];
    return twin && haveSameCells(column, twin, table.length) ? twin : undefined;
  });
}

const entriesOf = (style?: SheetStyle): number =>
  style ? style.styles.length - 1 + style.painted.length + style.rows.lines.size + style.columns.lines.size : 0;

function copyStyle(style: SheetStyle): SheetStyle {
  const copy = new SheetStyle();
  for (const one of style.styles) copy.numberOf(one);
  for (const one of style.painted) copy.painted.push(structuredClone(one));
  Object.assign(copy.rows, structuredClone(style.rows));
  Object.assign(copy.columns, structuredClone(style.columns));
  copy.base = style.base;
  return copy;
}

export class Snapshots {
  /** By step. Undefined where one did not fit. */
  readonly kept: (Sheets | undefined)[] = [];
  private bytes = 0;
  private shapes = new Map<string, { rows: number; headers: string[]; styleEntries: number }>();

  /** Keeps the tables if they fit, and says how they differ from the last ones. */
  take(live: Sheets): TableOutline[] {
    const last = this.kept.at(-1);
    const twins = new Map([...live].map(([name, { table }]) => [name, twinsOf(table, last?.get(name)?.table)]));
    const before = this.shapes;
    this.shapes = new Map();
    const outlines = [...live].map(([name, { table, style }]): TableOutline => {
      const shape = { rows: Math.max(0, table.length - 1), headers: table.headers(), styleEntries: entriesOf(style) };
      this.shapes.set(name, shape);
      const old = before.get(name);
      const oldHeaders = new Set(old?.headers);
      const marks: TableOutline["marks"] = {};
      twins.get(name)!.forEach((twin, index) => {
        if (old && !oldHeaders.has(table.text(0, index)) && !twin) marks[index] = "new";
        else if (last && old?.rows === shape.rows && !twin) marks[index] = "changed";
      });
      const removed = [...oldHeaders].filter((header) => table.findColumn(header) < 0);
      const marked = (mark: string): string[] => shape.headers.filter((_, index) => marks[index] === mark);
      const isChanged = JSON.stringify(old) !== JSON.stringify(shape) || Object.keys(marks).length > 0;
      return {
        name,
        rows: shape.rows,
        columns: table.columns.length,
        rowsBefore: old?.rows,
        isChanged,
        marks,
        added: marked("new"),
        changed: marked("changed"),
        removed,
      };
    });
    const copy = ([name, { table, style }]: [string, Sheet]): [string, Sheet] => {
      const columns = table.columns.map((column, index) => twins.get(name)![index] ?? column.clone());
      const copied = new Table(name);
      // Only the header row's width is ever asked for.
      copied.replace(columns, table.width(0), table.length);
      return [name, { table: copied, style: style && copyStyle(style) }];
    };
    this.kept.push(this.claim(live, twins) ? new Map([...live].map(copy)) : undefined);
    return outlines;
  }

  private claim(live: Sheets, twins: ReadonlyMap<string, (Column | undefined)[]>): boolean {
    let bytes = this.bytes;
    for (const [name, { table, style }] of live) {
      bytes += entriesOf(style) * BYTES.styleEntry + table.columns.length * BYTES.column;
      bytes += twins.get(name)!.filter((twin) => !twin).length * table.length * BYTES.cell;
    }
    if (bytes > BUDGET_BYTES) return false;
    this.bytes = bytes;
    return true;
  }
}
