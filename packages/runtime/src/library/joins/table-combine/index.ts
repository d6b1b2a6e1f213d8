export * from "./arrange.js";
export * from "./divide.js";
export * from "./multiply.js";
export * from "./set-operations.js";
