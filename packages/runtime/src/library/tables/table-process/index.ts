export * from "./cells.js";
export * from "./columns.js";
export * from "./fast.js";
export * from "./rows.js";
