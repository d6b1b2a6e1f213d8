import { nothingSelected } from "../../../errors/catalogue/warnings.js";
import type { Builtin } from "../../declare/builtin.js";
import { tableLoader, type TableReader } from "../csv/load.js";
import { READERS } from "./formats.js";
import { ADDED_READERS } from "./typed-formats.js";

/** The formats in which a table is searched for. */
const SEARCHED = ["html", "mhtml", "json table"];

const warningOfNothing =
  (read: TableReader): TableReader =>
  (rt, table, path, selection) => {
    const isFound = read(rt, table, path, selection) !== false;
    if (!isFound) rt.warn(nothingSelected(path, table.name, selection?.[0]));
  };

/** `table load` as a statement. Nobody looks at its result there, so it warns where it finds no table. */
export function uncheckedLoader(convertsCommas: boolean): Builtin {
  const readers = new Map(READERS);
  for (const format of SEARCHED) readers.set(format, warningOfNothing(READERS.get(format)!));
  return tableLoader(convertsCommas, readers, { standsIn: "as statement", addedWords: ADDED_READERS });
}
