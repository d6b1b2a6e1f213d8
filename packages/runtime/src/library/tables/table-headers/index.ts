export * from "./check.js";
export * from "./lift.js";
export * from "./rename.js";
