export * from "./algebra.js";
export * from "./print.js";
export * from "./reshape.js";
