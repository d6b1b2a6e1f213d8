export * from "./compress.js";
export * from "./extract.js";
