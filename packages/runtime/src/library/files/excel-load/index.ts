export * from "./load.js";
export * from "./listing.js";
