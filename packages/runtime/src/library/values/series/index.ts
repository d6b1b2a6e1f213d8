export * from "./min-max.js";
export * from "./operators.js";
export * from "./pairwise.js";
export * from "./statistics.js";
