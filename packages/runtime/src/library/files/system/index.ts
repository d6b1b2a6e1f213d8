export * from "./commands.js";
export * from "./licence.js";
