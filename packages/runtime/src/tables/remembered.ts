// Results that a table loop works out once: `remembered.find(row) ?? remembered.keep(expression)`. Nothing is worked out
// ahead of its row, so errors and warnings come where they would without this.

import { clockReadings } from "../locale/clock.js";
import type { Runtime } from "../run/runtime.js";
import { isSet, Soft, stringIn, type Value } from "../values/value.js";
import { BLANK, FIRST_TEXT, NUMBER, type Dictionary } from "./column.js";
import type { TableContext } from "./context.js";
import { readsPlainly, type Table } from "./table.js";

type Results = (Value | undefined)[];

/** The results for one column's cells. */
interface Known {
  readonly dictionary: Dictionary | undefined;
  byCode: Results;
  byNumber: Results;
  /** The cells to go until the lists are made. A loop along one row may be over before they would pay. */
  wait: number;
}

const SMALL_NUMBERS = 1024;
/** With fewer rows for each distinct text than this, remembering costs more than it saves. */
const LEAST_ROWS_PER_TEXT = 1.5;
/** Making so many places of a list costs about as much as one cell's work. */
const PLACES_PER_CELL = 32;
/** Characters and elements in all the results for one expression. Without remembering, each would soon be garbage. */
const MOST_KEPT = 1 << 23;
const NOTHING: Results = [];

const repeats = ({ size }: Dictionary, { length }: Table): boolean => size * LEAST_ROWS_PER_TEXT <= length;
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
  private readonly byColumn: (Known | undefined)[] = [];
  private byNumber = NOTHING;
  private layout: object | undefined = undefined;
  private index = -1;
  /** Where `keep` puts the result that `find` has just missed. */
  private results = NOTHING;
  private slot = 0;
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
    if (table.layout !== this.layout) {
      const { header } = this;
      const name = header instanceof Soft && !/^[<>.]/.test(header.text) ? header.text : header;
      this.index = typeof name === "string" ? table.findColumn(name) : -1;
      this.layout = table.layout;
    }
    const index = this.header === undefined ? (column ?? -1) : this.index;
    if (index >= 0 && readsPlainly(table)) return this.findIn(table, index, row);
    this.results = NOTHING;
    return undefined;
  }

  /** For a table that reads plainly. */
  findIn(table: Table, column: number, row: number): Value | undefined {
    const cells = table.storedColumns[column];
    const code = cells !== undefined && row < cells.codes.length ? cells.codes[row] : BLANK;
    let known = this.byColumn[column];
    if (known === undefined || known.dictionary !== cells?.dictionary) known = this.meet(table, column);
    if (known.wait > 0 && --known.wait === 0) this.makeLists(known, table);
    let results = known.byCode;
    let slot = code;
    if (code !== BLANK && code < FIRST_TEXT) {
      const number = cells.numbers[row];
      slot = number | 0;
      results = code === NUMBER && slot === number && slot >= 0 ? known.byNumber : NOTHING;
    }
    this.results = results;
    this.slot = slot;
    return slot >>> 0 < results.length ? results[slot] : undefined;
  }

  keep(value: Value): Value {
    const mayKeep = this.slot >>> 0 < this.results.length && this.room > 0 && this.isTimeless();
    if (mayKeep && (this.room -= sizeOf(value)) > 0) this.results[this.slot] = value;
    return value;
  }

  private meet(table: Table, column: number): Known {
    const dictionary = table.storedColumns[column]?.dictionary;
    const mayKeep = dictionary && !this.isOff && !this.otherTables.some((name) => stringIn(name) === table.name);
    while (this.byColumn.length < column) this.byColumn.push(undefined);
    const places = mayKeep && repeats(dictionary, table) ? dictionary.size : 0;
    const wait = mayKeep ? 2 + Math.floor(places / PLACES_PER_CELL) : 0;
    return (this.byColumn[column] = { dictionary, byCode: NOTHING, byNumber: NOTHING, wait });
  }

  private makeLists(known: Known, table: Table): void {
    // On a small table, making the list would take longer than the loop.
    const cells = table.length * (this.header === undefined ? table.storedColumns.length : 1);
    if (cells > SMALL_NUMBERS && this.byNumber === NOTHING) this.byNumber = new Array(SMALL_NUMBERS);
    known.byNumber = this.byNumber;
    if (repeats(known.dictionary!, table)) known.byCode = new Array(FIRST_TEXT + known.dictionary!.size);
  }
}
