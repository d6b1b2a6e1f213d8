export * from "./digest.js";
export * from "./expand.js";
export * from "./integrate.js";
export * from "./lookup.js";
