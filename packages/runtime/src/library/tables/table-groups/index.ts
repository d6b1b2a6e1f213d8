export * from "./group-columns.js";
