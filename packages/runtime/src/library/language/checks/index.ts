export * from "./assert.js";
export * from "./row-counts.js";
export * from "./tables-equal.js";
