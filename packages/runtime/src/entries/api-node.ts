export { nodeHost } from "../run/node/platform.js";
export * from "./api-browser.js";
