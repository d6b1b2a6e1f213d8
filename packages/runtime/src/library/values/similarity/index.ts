export * from "./similarity.js";
