export * from "./min-max.js";
export * from "./select.js";
export * from "./statistics.js";
