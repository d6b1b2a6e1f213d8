export * from "./set-locale.js";
