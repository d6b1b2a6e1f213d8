export * from "./consolidate.js";
export * from "./extend.js";
export * from "./serialize.js";
export * from "./spread.js";
