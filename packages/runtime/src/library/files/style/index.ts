export { tableStyleAutoWidth } from "./auto-width.js";
export * from "./style.js";
