import type { TableContext } from "../../tables/context.js";
import type { Selector } from "../../tables/keyed-selector.js";
import { requireBoolean, rowProgress } from "../../tables/selection.js";
import type { Value } from "../../values/value.js";
import type { Runtime } from "../runtime.js";

/** A cursor that collects the rows that meet a condition. */
export class Picker implements TableContext {
  readonly table;
  readonly column = undefined;
  readonly outer = undefined;
  readonly end: number;
  row: number;

  constructor(
    { table, row }: TableContext,
    private readonly rows: Int32Array,
    public count: number,
  ) {
    this.table = table;
    this.row = row;
    this.end = table.length;
  }

  pick(row: number): void {
    this.rows[this.count++] = row;
  }
}

/** A condition that changes nothing, with a fused loop that decides rows from the picker's on, and is true at the end. */
export function fusedSelector(rt: Runtime, selector: () => Value, fused: (picker: Picker) => boolean): Selector {
  const pickRest = (context: TableContext, rows: Int32Array, count: number): number => {
    const picker = new Picker(context, rows, count);
    const meter = rowProgress(rt, context);
    try {
      while (++picker.row < picker.end && !fused(picker)) {
        context.row = picker.row;
        if ((picker.row & 63) === 0) meter.update(picker.row);
        if (requireBoolean(selector())) picker.pick(picker.row);
      }
    } finally {
      meter.done();
    }
    return picker.count;
  };
  return Object.assign(selector, { pickRest });
}
