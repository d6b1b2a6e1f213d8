export * from "./directories.js";
export * from "./facts.js";
export * from "./multiple.js";
export * from "./single.js";
