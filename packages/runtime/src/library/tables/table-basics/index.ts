export * from "./append.js";
export * from "./configure.js";
export * from "./copy.js";
export * from "./create.js";
export * from "./information.js";
