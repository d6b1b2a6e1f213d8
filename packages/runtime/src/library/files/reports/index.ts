export { tableAddChart } from "./charts.js";
export * from "./conditions.js";
export * from "./layout.js";
