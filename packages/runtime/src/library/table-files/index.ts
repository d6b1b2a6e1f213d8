import { tableLoader } from "../csv/load.js";
import { tableSaver } from "../csv/save.js";

export const tableLoad = tableLoader(true, new Map());
export const tableLoadUnchanged = tableLoader(false, new Map());
export const tableSave = tableSaver("point", new Map());
export const tableSaveWithDecimalComma = tableSaver("comma", new Map());
export const tableSaveWithLocalDecimalSeparator = tableSaver("local", new Map());
