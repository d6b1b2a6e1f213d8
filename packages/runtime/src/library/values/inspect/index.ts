export * from "./list-variables.js";
export * from "./prompt.js";
export * from "./see.js";
