export * from "./filter.js";
export * from "./membership.js";
