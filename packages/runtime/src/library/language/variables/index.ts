export * from "./arrays.js";
export * from "./structures.js";
export * from "./facts.js";
export * from "./weight.js";
export * from "./lifetime.js";
export * from "./copying.js";
