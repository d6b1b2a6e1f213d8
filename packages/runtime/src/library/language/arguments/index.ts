export * from "./long-options.js";
