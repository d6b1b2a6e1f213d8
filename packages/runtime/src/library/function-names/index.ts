export * from "./existing.js";
