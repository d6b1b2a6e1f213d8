export * from "./sleep.js";
export * from "./stopwatch.js";
