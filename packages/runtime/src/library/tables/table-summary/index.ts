export * from "./histogram.js";
export * from "./summarize.js";
