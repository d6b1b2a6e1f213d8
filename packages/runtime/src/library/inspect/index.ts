export * from "./see.js";
