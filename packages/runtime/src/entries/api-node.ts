export { nodeHost } from "../host/node/platform.js";
export * from "./api-browser.js";
