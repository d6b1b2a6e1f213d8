export * from "./theme.js";
