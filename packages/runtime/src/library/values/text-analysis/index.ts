export * from "./describe.js";
export * from "./differences.js";
export * from "./tokenize.js";
