// Results that a table loop works out once: `remembered.find(row) ?? remembered.keep(expression)`. Nothing is worked out
// ahead of its row, so errors and warnings come where they would without this.

import { clockReadings } from "../../locale/clock.js";
import type { Runtime } from "../../run/runtime.js";
import { isSet, Soft, stringIn, type Value } from "../../values/value.js";
import { TextMemo, repeatsTexts } from "../kernels/distinct.js";
import { Column } from "../storage/column.js";
import { type Table, DEFAULT_SETTINGS } from "../storage/table.js";
import type { TableContext } from "./context.js";

type Results = (Value | undefined)[];

const SMALL_NUMBERS = 1024;
/** Characters and elements in all the results for one expression. Without remembering, each would soon be garbage. */
const MOST_KEPT = 1 << 23;
const NOTHING: Results = [];
const NO_CELLS = new Column();

const sizeOf = (value: Value): number => (isSet(value) ? value : (stringIn(value) ?? "")).length;

abstract class Remembered {
  private readonly clock: { count: number };
  private readings: number;

  constructor(rt: Runtime) {
    this.clock = rt.state(clockReadings);
    this.readings = this.clock.count;
  }

  /** False if the present has been asked for since the last call, as by `date( now )`. */
  protected isTimeless(): boolean {
    return this.readings === (this.readings = this.clock.count);
  }
}

/** An expression that no round of the loop can change. */
export class Unchanging extends Remembered {
  value: Value | undefined = undefined;

  keep(value: Value): Value {
    if (this.isTimeless()) this.value = value;
    return value;
  }
}

/**
 * An expression of one cell, for each distinct text and small whole number. Without a header it is `[.]`. The expression
 * may also read the tables of these names, if the loop writes only to its own table and that is none of them.
 */
export class PerText extends Remembered {
  private readonly byColumn: (TextMemo<Value> | undefined)[] = [];
  private byNumber = NOTHING;
  private layout: object | undefined = undefined;
  private settings = DEFAULT_SETTINGS;
  private index = -1;
  /** The cell that `find` has just missed, if its result may be kept. */
  private memo: TextMemo<Value> | undefined = undefined;
  private cells = NO_CELLS;
  private row = 0;
  private room = MOST_KEPT;
  private readonly otherTables: readonly Value[];
  private readonly isOff: boolean;

  constructor(
    rt: Runtime,
    private readonly header?: Value,
    ...otherTables: Value[]
  ) {
    super(rt);
    this.otherTables = otherTables;
    this.isOff = rt.host.isDebugged === true;
  }

  find({ table, row, column }: TableContext): Value | undefined {
    if (table.layout !== this.layout) this.meet(table);
    const index = this.header === undefined && this.index === 0 ? (column ?? -1) : this.index;
    if (index < 0 || index >= table.storedColumns.length) return (this.memo = undefined);
    const cells = table.storedColumns[index];
    const memo = (this.byColumn[index] ??= new TextMemo(table.length));
    const number = smallNumber(cells, row);
    const known = number < 0 ? memo.get(cells, row) : number < this.byNumber.length ? this.byNumber[number] : undefined;
    if (known !== undefined) return known;
    this.memo = memo;
    this.cells = cells;
    this.row = row;
    return undefined;
  }

  keep(value: Value): Value {
    const { memo, cells, row, byNumber } = this;
    if (memo === undefined || !this.isTimeless() || sizeOf(value) > this.room) return value;
    const number = smallNumber(cells, row);
    if (number >= 0 && number < byNumber.length) byNumber[number] = value;
    else if (!memo.set(cells, row, value)) return value;
    this.room -= sizeOf(value);
    return value;
  }

  private meet(table: Table): void {
    const { header, otherTables } = this;
    const name = header instanceof Soft && !/^[<>.]/.test(header.text) ? header.text : header;
    const mayKeep = !this.isOff && !table.gap && !otherTables.some((other) => stringIn(other) === table.name);
    this.index = !mayKeep ? -1 : header === undefined ? 0 : typeof name === "string" ? table.findColumn(name) : -1;
    const cells = header === undefined ? undefined : table.storedColumns[this.index];
    if (cells?.kind === "texts" && !repeatsTexts(cells, table.length)) this.index = -1;
    this.layout = table.layout;
    if (table.settings !== this.settings) {
      this.settings = table.settings;
      this.byColumn.length = 0;
      this.byNumber = NOTHING;
    }
    // On a small table, making the list would take longer than the loop.
    const size = table.length * (header === undefined ? table.storedColumns.length : 1);
    if (size > SMALL_NUMBERS && this.byNumber === NOTHING) this.byNumber = new Array(SMALL_NUMBERS);
    while (this.byColumn.length < table.storedColumns.length && this.index >= 0) this.byColumn.push(undefined);
  }
}

/** A cell's plain whole number, or -1. */
function smallNumber({ numbers, numberEnd, decimals }: Column, row: number): number {
  if (row >= numberEnd) return -1;
  const whole = numbers[row] | 0;
  return whole === numbers[row] && !(row < decimals.length && decimals[row] > 0) ? whole : -1;
}
