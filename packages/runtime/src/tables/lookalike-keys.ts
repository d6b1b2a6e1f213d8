import { lookalikeKeys } from "../errors/catalogue/warnings.js";
import type { Runtime } from "../run/runtime.js";
import { appearance, isOdd } from "../values/appearance.js";
import { FIRST_TEXT, type Column, type Dictionary } from "./column.js";
import { columnAt } from "./columns.js";
import { CellIds, type Fold } from "./interning.js";
import type { Table } from "./table.js";

/** The key columns of some of a table's rows. */
type Keys = readonly [table: Table, columns: readonly number[], rows: Int32Array];

/** How many of a dictionary's first texts are known to be as they look. */
const plainCounts = new WeakMap<Dictionary, number>();

/** Each text is looked at only once, however often its column is a key. */
function isPlain({ dictionary }: Column): boolean {
  for (let index = plainCounts.get(dictionary) ?? 0; index < dictionary.size; index++) {
    index = dictionary.skipPlainTexts?.(index) ?? index;
    if (index === dictionary.size || !isOdd(dictionary.text(FIRST_TEXT + index))) continue;
    plainCounts.set(dictionary, index);
    return false;
  }
  plainCounts.set(dictionary, dictionary.size);
  return true;
}

/** The positions of two of these distinct texts that look the same. The first is not as it looks. */
export function findLookalikes(count: number, textAt: (position: number) => string): [number, number] | undefined {
  const odd = new Map<string, number>();
  for (let position = 0; position < count; position++) {
    if (!isOdd(textAt(position))) continue;
    const look = appearance(textAt(position));
    if (odd.has(look)) return [position, odd.get(look)!];
    odd.set(look, position);
  }
  for (let position = 0; position < count && odd.size > 0; position++) {
    const twin = odd.get(textAt(position));
    if (twin !== undefined) return [twin, position];
  }
  return undefined;
}

/** Warns of the first two keys, of one table or of tables that are joined, that look the same but differ. */
export function warnOfLookalikes(rt: Runtime, sides: readonly Keys[], fold?: Fold): void {
  for (let key = 0; key < sides[0][1].length; key++) {
    const columns = sides.map(([table, keys]) => columnAt(table, keys[key]));
    if (columns.every(isPlain)) continue;
    const distinct = new CellIds(fold);
    const ids = sides.map(([, , rows], side) => distinct.encode(columns[side], rows, true));
    const twins = findLookalikes(distinct.size, (id) => distinct.cells.text(id));
    if (!twins) continue;
    const [odd, other] = twins.map((id) => {
      const side = ids.findIndex((found) => found.includes(id));
      const [table, , rows] = sides[side];
      const row = rows[ids[side].indexOf(id)];
      return { table: table.name, header: columns[side].text(0), row, text: columns[side].text(row) };
    });
    return rt.warn(lookalikeKeys(odd, other));
  }
}
