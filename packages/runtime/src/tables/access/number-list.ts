// The numbers of a range of cells, for `sum` and its kin. Each function gives a list that is good until the next call, or
// undefined unless there are cells and all are stored as numbers. The table must read directly.

import { Numeral, withDecimals } from "../../values/numeral.js";
import { hasGaps } from "../kernels/numbers.js";
import { type Column, NO_DECIMALS } from "../storage/column.js";

/** Up to this length, copying a column's numbers costs less than making a view of them. */
const LONGEST_COPY = 64;

export class NumberList {
  /** Whether anyone could tell 12.50 from 12.5. */
  keepsText = false;

  constructor(
    readonly numbers: Float64Array,
    /** Filled only if it keeps text. */
    readonly decimals: Uint8Array = new Uint8Array(numbers.length),
  ) {}

  /** One of the numbers, as the first cell that holds it reads. */
  asWritten(number: number): number | Numeral {
    const decimals = this.decimals[this.numbers.indexOf(number)];
    return decimals ? new Numeral(number, withDecimals(number, decimals)) : number;
  }
}

/** By length. The last place has the latest long one. */
const lists = new Array<NumberList | undefined>(LONGEST_COPY + 2).fill(undefined);

function listOf(count: number, keepsText: boolean): NumberList {
  const place = count > LONGEST_COPY ? LONGEST_COPY + 1 : count;
  let list = lists[place];
  if (list === undefined || list.numbers.length !== count)
    list = lists[place] = new NumberList(new Float64Array(count));
  list.keepsText = keepsText;
  return list;
}

function copyInto(list: NumberList, at: number, cells: Column, row: number): boolean {
  const number = (list.numbers[at] = row < cells.numberEnd ? cells.numbers[row] : NaN);
  if (list.keepsText) list.decimals[at] = row < cells.decimals.length ? cells.decimals[row] : 0;
  return number === number;
}

export function listDown(
  cells: Column | undefined,
  first: number,
  last: number,
  keepsText: boolean,
): NumberList | undefined {
  if (cells === undefined || first < 0 || first > last || last >= cells.numberEnd) return undefined;
  if (last - first >= LONGEST_COPY) {
    const numbers = cells.numbers.subarray(first, last + 1);
    const decimals = keepsText ? cells.decimals.subarray(first, last + 1) : NO_DECIMALS;
    return hasGaps(numbers) ? undefined : Object.assign(new NumberList(numbers, decimals), { keepsText });
  }
  const list = listOf(last - first + 1, keepsText);
  for (let row = first; row <= last; row++) if (!copyInto(list, row - first, cells, row)) return undefined;
  return list;
}

export function listAcross(
  columns: readonly Column[],
  row: number,
  first: number,
  last: number,
  keepsText: boolean,
): NumberList | undefined {
  if (row < 0 || first < 0 || first > last || last >= columns.length) return undefined;
  const list = listOf(last - first + 1, keepsText);
  for (let at = first; at <= last; at++) if (!copyInto(list, at - first, columns[at], row)) return undefined;
  return list;
}
