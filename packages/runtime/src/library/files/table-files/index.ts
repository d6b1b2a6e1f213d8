import { tableLoader } from "../csv/load.js";
import { tableSaver } from "../csv/save.js";
import { READERS, WRITERS } from "./formats.js";
import { uncheckedLoader } from "./unchecked-load.js";

export * from "./save-multiple.js";
export const tableLoad = tableLoader(true, READERS);
export const tableLoadUnchanged = tableLoader(false, READERS);
export const tableLoadOrWarn = uncheckedLoader(true);
export const tableLoadUnchangedOrWarn = uncheckedLoader(false);
export const tableSave = tableSaver("point", WRITERS);
export const tableSaveWithDecimalComma = tableSaver("comma", WRITERS);
export const tableSaveWithLocalDecimalSeparator = tableSaver("local", WRITERS);
