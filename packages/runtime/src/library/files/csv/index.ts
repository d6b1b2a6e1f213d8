import { tableLoader } from "./load.js";
import { tableSaver } from "./save.js";

export const tableLoad = tableLoader(true);
export const tableLoadUnchanged = tableLoader(false);
export const tableSave = tableSaver("point");
export const tableSaveWithDecimalComma = tableSaver("comma");
export const tableSaveWithLocalDecimalSeparator = tableSaver("local");
