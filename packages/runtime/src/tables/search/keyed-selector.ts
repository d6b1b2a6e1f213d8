import type { Key } from "../../operators/keyed-test.js";
import type { Value } from "../../values/value.js";
import type { TableContext } from "../access/context.js";
import { KeySeeker } from "./key-seeker.js";

/** A compiled selector may bring its own way to find rows, so that only programs which have one carry the indexes. */
export interface Selector {
  (): Value;
  /** The selected rows from the context's on, up to `most` of them. */
  readonly seek?: (context: TableContext, most: number) => number[];
}

/** For a condition that changes nothing, fails on all rows or on none, and holds only in rows that have its keys. */
export function keyed(selector: () => Value, keysOf: () => readonly Key[], needsAll: boolean): Selector {
  (selector as { seek?: Selector["seek"] }).seek = (context, most) => {
    const rows: number[] = [];
    const seeker = new KeySeeker(needsAll);
    let keys: readonly Key[] | undefined;
    for (const { length } = context.table; context.row < length && rows.length < most; context.row++) {
      if (selector()) rows.push(context.row);
      else if (seeker.isUseful) seeker.skip(context, (keys ??= keysOf()));
    }
    return rows;
  };
  return selector;
}
