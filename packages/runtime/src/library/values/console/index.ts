export * from "./clipboard.js";
export * from "./cursor.js";
export { format, formatPrint, printBar } from "./format.js";
export * from "./style.js";
