export * from "./exits.js";
export * from "./pauses.js";
