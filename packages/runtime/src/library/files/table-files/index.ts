import { tableLoader } from "../csv/load.js";
import { tableSaver } from "../csv/save.js";
import { READERS, WRITERS } from "./formats.js";
import { ADDED_READERS, ADDED_WRITERS } from "./typed-formats.js";
import { uncheckedLoader } from "./unchecked-load.js";

export * from "./save-multiple.js";
export const tableLoad = tableLoader(true, READERS, { addedWords: ADDED_READERS });
export const tableLoadUnchanged = tableLoader(false, READERS, { addedWords: ADDED_READERS });
export const tableLoadOrWarn = uncheckedLoader(true);
export const tableLoadUnchangedOrWarn = uncheckedLoader(false);
export const tableSave = tableSaver("point", WRITERS, ADDED_WRITERS);
export const tableSaveWithDecimalComma = tableSaver("comma", WRITERS, ADDED_WRITERS);
export const tableSaveWithLocalDecimalSeparator = tableSaver("local", WRITERS, ADDED_WRITERS);
