export * from "./conform.js";
export * from "./load-files.js";
