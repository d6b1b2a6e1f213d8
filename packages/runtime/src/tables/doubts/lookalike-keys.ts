import { lookalikeKeys } from "../../errors/catalogue/warnings.js";
import type { Runtime } from "../../run/runtime.js";
import { appearance, isOdd } from "../../values/appearance.js";
import { columnAt } from "../edit/columns.js";
import { CellIds, type Fold } from "../kernels/keys.js";
import type { Column } from "../storage/column.js";
import { type PackedTexts, areAscii } from "../storage/packed-texts.js";
import type { Table } from "../storage/table.js";

/** The key columns of some of a table's rows. */
type Keys = readonly [table: Table, columns: readonly number[], rows: Int32Array];

const SPACE = 32;

function areEndsPlain({ bytes, starts }: PackedTexts): boolean {
  for (let code = 1; code < starts.length; code++)
    if (bytes[starts[code - 1]] <= SPACE || bytes[starts[code] - 1] <= SPACE) return false;
  return true;
}

/** Each text is looked at only once, however often its column is a key, and loaded ASCII is not even decoded. */
function isPlain(column: Column): boolean {
  const { dictionary } = column.sparse?.cells ?? column;
  const { packed } = dictionary;
  if (dictionary.plainTexts === 0 && packed && areEndsPlain(packed) && areAscii(packed))
    dictionary.plainTexts = packed.starts.length - 1;
  while (dictionary.plainTexts < dictionary.size && !isOdd(dictionary.text(dictionary.plainTexts + 1)))
    dictionary.plainTexts++;
  return dictionary.plainTexts === dictionary.size;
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
    const texts: string[] = [];
    ids.forEach((own, side) =>
      own.forEach((id, at) => {
        if (id < texts.length) return;
        const text = columns[side].text(sides[side][2][at]);
        texts.push(fold ? fold(text) : text);
      }),
    );
    const twins = findLookalikes(texts.length, (id) => texts[id]);
    if (!twins) continue;
    const [odd, other] = twins.map((id) => {
      const side = ids.findIndex((found) => found.includes(id));
      const [table, , rows] = sides[side];
      const row = rows[ids[side].indexOf(id)];
      return { table: table.name, header: columns[side].header, row, text: columns[side].text(row) };
    });
    return rt.warn(lookalikeKeys(odd, other));
  }
}
