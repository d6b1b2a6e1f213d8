export type * from "./core.js";
