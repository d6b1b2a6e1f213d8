export * from "./distribute.js";
