export * from "./select.js";
export * from "./compare.js";
