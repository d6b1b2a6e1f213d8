import type { Table } from "../../tables/storage/table.js";
import { withoutExponent } from "../exponent.js";
import { serialToText } from "./dates.js";
import type { DateFormat } from "./number-formats.js";

/** A cell keeps ten decimals of a number. A small one that was typed in, so has few digits, is kept whole instead. */
function numberCell(number: number): number | string {
  const isSmall = number !== 0 && Math.abs(number) < 1e-4;
  return isSmall && Number(number.toPrecision(12)) === number ? withoutExponent(String(number)) : number;
}

/** The cells of one column that loaded as times of day. */
interface Times {
  readonly rows: number[];
  readonly serials: number[];
  hasLongDuration: boolean;
}

/** Puts a sheet's numbers into a table, as dates and times where their formats say so. */
export class SheetNumbers {
  private readonly dates = new Map<number, string | undefined>();
  private readonly times: (Times | undefined)[] = [];

  constructor(
    private readonly table: Table,
    private readonly is1904: boolean,
  ) {}

  set(row: number, column: number, number: number, format: DateFormat | undefined): void {
    const text = format && this.dateText(number, format);
    this.table.set(row, column, text ?? numberCell(number));
    if (format !== "duration" && format !== "time") return;
    const times = (this.times[column] ??= { rows: [], serials: [], hasLongDuration: false });
    if (text === undefined) times.hasLongDuration = true;
    else if (number < 1) {
      times.rows.push(row);
      times.serials.push(number);
    }
  }

  /** A duration that no clock shows is a number of days. So the rest of its column must be, or sums would mix units. */
  finish(): void {
    this.times.forEach((times, column) => {
      if (times?.hasLongDuration) times.rows.forEach((row, at) => this.table.set(row, column, times.serials[at]));
    });
  }

  private dateText(serial: number, format: DateFormat): string | undefined {
    const { dates, is1904 } = this;
    if (format !== "date" || !Number.isInteger(serial)) return serialToText(serial, format, is1904);
    if (!dates.has(serial)) dates.set(serial, serialToText(serial, format, is1904));
    return dates.get(serial);
  }
}
