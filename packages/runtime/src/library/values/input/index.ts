export * from "./input.js";
