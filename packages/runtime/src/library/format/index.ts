export * from "./str.js";
