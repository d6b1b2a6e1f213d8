export * from "./clean.js";
export * from "./fit.js";
export * from "./repetition.js";
export * from "./shift.js";
export * from "./turn.js";
