export * from "./browser.js";
export * from "./file-browser.js";
export * from "./view.js";
