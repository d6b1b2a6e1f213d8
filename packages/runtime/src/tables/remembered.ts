// Results that a table loop works out once: `remembered.find(row) ?? remembered.keep(expression)`. Nothing is worked out
// ahead of its row, so errors and warnings come where they would without this.

import { clockReadings } from "../locale/clock.js";
import type { Runtime } from "../run/runtime.js";
import type { Value } from "../values/value.js";
import { BLANK, FIRST_TEXT, NUMBER, type Column, type Dictionary } from "./column.js";
import type { TableContext } from "./context.js";
import { DEFAULT_SETTINGS } from "./table.js";

type Results = (Value | undefined)[];

const SMALL_NUMBERS = 1024;
/** With fewer rows for each distinct text than this, remembering costs more than it saves. */
const LEAST_ROWS_PER_TEXT = 1.5;
const NOTHING: Results = [];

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

/** An expression of one cell, for each distinct text and small whole number. Without a header it is `[.]`. */
export class PerText extends Remembered {
  private readonly byDictionary = new WeakMap<Dictionary, Results>();
  private byNumber = NOTHING;
  private dictionary: Dictionary | undefined = undefined;
  private byCode = NOTHING;
  private layout: object | undefined = undefined;
  private index = -1;
  /** Where `keep` puts the result that `find` has just missed. */
  private results = NOTHING;
  private slot = 0;

  constructor(
    rt: Runtime,
    private readonly header?: string,
  ) {
    super(rt);
  }

  find(context: TableContext): Value | undefined {
    const { table, row } = context;
    const cells = this.columnIn(context);
    this.results = NOTHING;
    if (cells === undefined || row >= cells.codes.length) return undefined;
    const code = cells.codes[row];
    if (code >= FIRST_TEXT || code === BLANK) {
      if (cells.dictionary !== this.dictionary) this.turnTo(cells.dictionary, table.length);
      this.results = this.byCode;
      this.slot = code;
    } else {
      const number = cells.numbers[row];
      if (code !== NUMBER || number >>> 0 !== number || number >= SMALL_NUMBERS) return undefined;
      // On a small table, making the list would take longer than the loop.
      if (this.byNumber === NOTHING && table.length > SMALL_NUMBERS) this.byNumber = new Array(SMALL_NUMBERS);
      this.results = this.byNumber;
      this.slot = number | 0;
    }
    return this.slot < this.results.length ? this.results[this.slot] : undefined;
  }

  keep(value: Value): Value {
    if (this.isTimeless() && this.slot < this.results.length) this.results[this.slot] = value;
    return value;
  }

  private columnIn({ table, column }: TableContext): Column | undefined {
    if (table.settings !== DEFAULT_SETTINGS || table.gap !== undefined) return undefined;
    if (this.header !== undefined && table.layout !== this.layout) {
      this.index = table.findColumn(this.header);
      this.layout = table.layout;
    }
    const index = this.header === undefined ? (column ?? -1) : this.index;
    return index < 0 ? undefined : table.storedColumns[index];
  }

  private turnTo(dictionary: Dictionary, rows: number): void {
    let results = this.byDictionary.get(dictionary);
    if (!results) {
      results = dictionary.size * LEAST_ROWS_PER_TEXT > rows ? NOTHING : new Array(FIRST_TEXT + dictionary.size);
      this.byDictionary.set(dictionary, results);
    }
    this.dictionary = dictionary;
    this.byCode = results;
  }
}
