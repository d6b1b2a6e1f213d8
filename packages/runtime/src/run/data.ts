import { unconvertibleData } from "../errors/catalogue/language.js";
import { B4PError } from "../errors/error.js";
import { MAX_NESTING } from "../errors/limits.js";
import type { Table } from "../tables/storage/table.js";
import { B4PDate, localDateTime } from "../values/date.js";
import { Numeral } from "../values/numeral.js";
import { isSet, isVoid, Soft, type Value } from "../values/value.js";
import type { Variable } from "../variables/variable.js";

/** Plain JavaScript data, as it comes out of a program. */
export type Data = null | boolean | number | string | Data[] | { [name: string]: Data };
export type Cell = number | string;
export type TableInput = readonly (readonly unknown[])[] | readonly object[];

const kindOf = (data: unknown): string => Object.prototype.toString.call(data).slice("[object ".length, -1);

/** A Map, a Promise and their like have no entries of their own, and would arrive empty. */
const isRecord = (data: unknown): data is Record<string, unknown> =>
  typeof data === "object" && /^(Object|Module)$/.test(kindOf(data));

function checkDepth(depth: number): void {
  if (depth > MAX_NESTING) throw unconvertibleData("circular or very deeply nested data");
}

export function toValue(data: unknown, depth = 0): Value {
  checkDepth(depth);
  if (data === undefined || data === null) return null;
  if (typeof data === "string" || typeof data === "boolean") return data;
  if (typeof data === "number" && Number.isFinite(data)) return data;
  if (typeof data === "bigint" && Number.isSafeInteger(Number(data))) return Number(data);
  if (Array.isArray(data)) return Array.from(data, (element) => toValue(element, depth + 1));
  if (!(data instanceof Date && Number.isFinite(data.getTime()))) {
    throw unconvertibleData(typeof data === "number" ? `${data}` : `this ${kindOf(data)} as a value`);
  }
  const { day, seconds } = localDateTime(data);
  return new B4PDate(day, seconds || undefined);
}

export function toData(value: Value): Data {
  if (isSet(value)) return value.map(toData);
  if (isVoid(value)) return null;
  if (value instanceof Numeral) return value.value;
  return value instanceof Soft ? value.text : value instanceof B4PDate ? value.toString() : value;
}

/** An object becomes a structure. An array becomes a set, unless it holds objects: then it is an array of them. */
export function fillVariable(variable: Variable, data: unknown, depth = 0): void {
  checkDepth(depth);
  const entries = isRecord(data) ? Object.entries(data) : Array.isArray(data) && data.some(isRecord) && data.entries();
  if (!entries) return variable.set(toValue(data));
  variable.replaceMembers(Array.isArray(data) ? [] : new Map());
  for (const [key, member] of entries) fillVariable(variable.ensure(key), member, depth + 1);
}

export function variableData(variable: Variable, ancestors: readonly Variable[] = []): Data {
  const node = variable.resolved();
  const value = node.value ?? null;
  if (node.form === "simple" || (node.size === 0 && value !== null) || ancestors.includes(node)) return toData(value);
  const members = node.children().map((child) => variableData(child, [...ancestors, node]));
  return node.fields ? Object.fromEntries(node.names().map((name, index) => [name, members[index]])) : members;
}

/** Adds to a failed conversion where in the caller's data it was. */
function within<Result>(describe: () => string, convert: () => Result): Result {
  try {
    return convert();
  } catch (error) {
    if (error instanceof B4PError) error.message += ` It is in ${describe()}.`;
    throw error;
  }
}

export function fillGlobal(variable: Variable, data: unknown): void {
  within(
    () => `the variable ${variable.label}`,
    () => fillVariable(variable, data),
  );
}

export function fillTable(table: Table, rows: TableInput): void {
  if (!Array.isArray(rows)) throw unconvertibleData(`the table '${table.name}', which is not an array,`);
  let row = 0;
  let column = 0;
  const place = (header = table.text(0, column)): string =>
    `the table '${table.name}', row ${row}, column ${header ? `'${header}'` : column}`;
  within(place, () => {
    for (const given of rows as unknown[]) {
      const isObject = isRecord(given);
      const cells = isObject ? Object.entries(given) : (Array.isArray(given) ? given : [given]).entries();
      table.extendRow((row = Math.max(Number(isObject), table.length)), 0);
      for (const [key, cell] of cells) {
        column = typeof key === "number" ? key : table.findColumn(key);
        if (column < 0) column = table.addHeader(key as string);
        table.set(row, column, typeof cell === "bigint" ? `${cell}` : (toValue(cell) ?? ""));
      }
    }
  });
}

/** A cell comes out as a number only where that loses nothing of its text but trailing zeros: "007" stays text. */
export function tableData(table: Table): Cell[][] {
  const cellAt = (row: number, column: number): Cell => {
    const value = row === 0 ? table.text(0, column) : table.columns[column].value(row);
    if (!(value instanceof Numeral)) return value;
    return value.text.replace(/(\.\d*?)0+$/, "$1").replace(/\.$/, "") === `${value.value}` ? value.value : value.text;
  };
  return Array.from({ length: table.length }, (_, row) =>
    Array.from({ length: table.width(row) }, (_, column) => cellAt(row, column)),
  );
}

/** Of two equal headers the first counts, as in a script. Every object has every header. */
export function tableRecords(table: Table): Record<string, Cell>[] {
  const headers = table.headers();
  return tableData(table)
    .slice(1)
    .map((row) => Object.fromEntries(headers.map((header) => [header, row[table.findColumn(header)] ?? ""])));
}
