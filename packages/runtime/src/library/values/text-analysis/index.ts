export * from "./describe.js";
export * from "./differences.js";
export { tokenize } from "./tokenize.js";
