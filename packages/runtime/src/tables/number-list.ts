// The numbers of a range of cells, for `sum` and its kin. Each function gives a list that is good until the next call, or
// undefined unless there are cells and all are stored as numbers. The table must read plainly.

import { Numeral, withDecimals } from "../values/numeral.js";
import { FIRST_TEXT, NUMBER, type Column } from "./column.js";

/** V8 folds a module's own constant, but not an imported one. */
const LAST_NUMBER = FIRST_TEXT - 1;
/** Up to this length, copying a column's numbers costs less than making a view of them. */
const LONGEST_COPY = 64;

export class NumberList {
  /** Whether anyone could tell 12.50 from 12.5. */
  keepsText = false;

  constructor(
    readonly numbers: Float64Array,
    readonly codes: Uint32Array = new Uint32Array(numbers.length),
  ) {}

  /** One of the numbers, as the first cell that holds it reads. */
  asWritten(number: number): number | Numeral {
    const { numbers } = this;
    let at = 0;
    while (numbers[at] !== number) at++;
    const code = this.codes[at];
    return code === NUMBER ? number : new Numeral(number, withDecimals(number, code - NUMBER));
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

function areNumbers(codes: Uint32Array): boolean {
  for (let at = 0; at < codes.length; at++) if (codes[at] === 0 || codes[at] > LAST_NUMBER) return false;
  return true;
}

function viewOf({ codes, numbers }: Column, first: number, end: number, keepsText: boolean): NumberList | undefined {
  const own = codes.subarray(first, end);
  return areNumbers(own) ? Object.assign(new NumberList(numbers.subarray(first, end), own), { keepsText }) : undefined;
}

export function listDown(
  cells: Column | undefined,
  first: number,
  last: number,
  keepsText: boolean,
): NumberList | undefined {
  const areRows = first >>> 0 === first && last >>> 0 === last && first <= last;
  if (cells === undefined || !areRows || last >= cells.codes.length) return undefined;
  if (last - first >= LONGEST_COPY) return viewOf(cells, first, last + 1, keepsText);
  const list = listOf(last - first + 1, keepsText);
  const { codes, numbers } = cells;
  for (let row = first; row <= last; row++) {
    const code = (list.codes[row - first] = codes[row]);
    if (code === 0 || code > LAST_NUMBER) return undefined;
    list.numbers[row - first] = numbers[row];
  }
  return list;
}

/** With `listed`, `first` and `last` are positions in that list of columns. */
export function listAcross(
  columns: readonly Column[],
  row: number,
  first: number,
  last: number,
  keepsText: boolean,
  listed?: readonly number[],
): NumberList | undefined {
  const areColumns = first >>> 0 === first && last >>> 0 === last && first <= last;
  if (!areColumns || last >= (listed ?? columns).length) return undefined;
  const list = listOf(last - first + 1, keepsText);
  for (let at = first; at <= last; at++) {
    const cells = columns[listed === undefined ? at : listed[at]];
    const code = cells === undefined ? 0 : cells.code(row);
    if (!(code > 0 && code <= LAST_NUMBER)) return undefined;
    list.codes[at - first] = code;
    list.numbers[at - first] = cells.numbers[row];
  }
  return list;
}
