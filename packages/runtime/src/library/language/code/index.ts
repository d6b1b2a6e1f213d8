export * from "./pieces.js";
export * from "./call.js";
export * from "./programs.js";
