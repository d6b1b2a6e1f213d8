export * from "./rank.js";
export * from "./sort.js";
