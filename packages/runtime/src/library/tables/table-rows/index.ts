export * from "./blank.js";
export * from "./filter.js";
export * from "./insert-selected.js";
export * from "./move.js";
export * from "./ranges.js";
