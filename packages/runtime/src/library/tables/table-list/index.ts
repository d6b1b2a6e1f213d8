export * from "./list-tables.js";
export * from "./menu.js";
export * from "./table-list.js";
