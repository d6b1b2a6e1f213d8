export * from "./list-tables.js";
export * from "./table-list.js";
