export * from "./save.js";
