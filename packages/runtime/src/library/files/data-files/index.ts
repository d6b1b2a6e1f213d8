export * from "./column-types.js";
export * from "./database.js";
