export * from "./bits.js";
export * from "./code-pieces.js";
export * from "./functions.js";
