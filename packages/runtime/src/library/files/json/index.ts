export * from "./attributes.js";
export * from "./variables.js";
