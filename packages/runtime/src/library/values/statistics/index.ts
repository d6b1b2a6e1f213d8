export * from "./correlation.js";
export * from "./distribution.js";
export * from "./histogram.js";
export * from "./interpolation.js";
