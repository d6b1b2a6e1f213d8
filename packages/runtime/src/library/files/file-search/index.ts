export * from "./resolve.js";
export * from "./search.js";
