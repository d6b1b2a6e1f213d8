export * from "./clipboard.js";
export * from "./cursor.js";
export * from "./format.js";
export * from "./style.js";
