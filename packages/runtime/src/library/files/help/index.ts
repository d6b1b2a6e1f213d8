export * from "./entities.js";
export * from "./functions.js";
