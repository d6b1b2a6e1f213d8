export * from "./match-cells.js";
export * from "./rows.js";
export * from "./write-cells.js";
