import { hashValue, isHardToHash } from "../values/hash.js";
import { numberIn, Soft, type Value } from "../values/value.js";
import { hasWildcards } from "../values/wildcard.js";
import type { TableContext } from "./context.js";
import { indexOn } from "./row-index.js";
import { DEFAULT_SETTINGS } from "./table.js";

/** A condition that changes nothing, fails on all rows or on none, and holds only where one column equals a key. */
export interface KeyedSelector {
  (): Value;
  readonly header: string;
  readonly key: () => Value;
}

export const keyed = (selector: () => Value, header: string, key: () => Value): KeyedSelector =>
  Object.assign(selector, { header, key });

export const isKeyed = (selector: () => Value): selector is KeyedSelector => "key" in selector;

function isHashable(key: Value): boolean {
  if (key instanceof Soft) return !hasWildcards(key.text);
  return typeof key === "string" || (numberIn(key) !== undefined && !isHardToHash(key));
}

/** The selected rows from the context's on, up to `most` of them. The column's index rules out most of the others. */
export function keyedRows(context: TableContext, selector: KeyedSelector, most = Infinity): number[] {
  const { table, row: start } = context;
  const { length } = table;
  if (start >= length) return [];
  // Any error is the first row's.
  const rows = selector() ? [start] : [];
  const key = selector.key();
  const column = table.settings === DEFAULT_SETTINGS ? table.columns[table.findColumn(selector.header)] : undefined;
  const index = column && isHashable(key) ? indexOn([column]) : undefined;
  let row = index ? index.first(hashValue(key), start + 1, length) : start + 1;
  for (; row < length && rows.length < most; row = index ? index.next(row) : row + 1) {
    context.row = row;
    if (selector()) rows.push(row);
  }
  return rows;
}
