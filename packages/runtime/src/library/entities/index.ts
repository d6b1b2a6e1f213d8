export * from "./entities.js";
