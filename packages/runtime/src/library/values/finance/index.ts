export * from "./distribute.js";
export * from "./rates.js";
