export * from "./format-numbers.js";
