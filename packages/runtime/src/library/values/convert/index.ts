export * from "./clean-num.js";
export * from "./excel.js";
export * from "./hash.js";
export * from "./join.js";
export * from "./plain-text.js";
export * from "./scalars.js";
export * from "./types.js";
