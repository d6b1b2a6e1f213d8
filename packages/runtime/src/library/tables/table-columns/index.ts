export * from "./arrange.js";
export * from "./copy.js";
export * from "./delete.js";
export * from "./insert.js";
