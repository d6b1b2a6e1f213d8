export * from "./long-options.js";
export * from "./declare-options.js";
