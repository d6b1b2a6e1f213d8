export * from "./convert.js";
export * from "./detect.js";
export * from "./fiscal.js";
export * from "./parts.js";
export { reschedule } from "./reschedule.js";
export * from "./working-days.js";
