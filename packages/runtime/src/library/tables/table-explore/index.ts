export * from "./explore.js";
export * from "./extract.js";
export * from "./filter.js";
