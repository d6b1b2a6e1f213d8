export * from "./describe.js";
export * from "./duplicates.js";
export * from "./validate.js";
