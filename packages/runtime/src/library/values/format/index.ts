export * from "./set-locale.js";
export * from "./str.js";
