export * from "./append.js";
export { tableConfigure, forgetMemorizedTableColumns } from "./configure.js";
export * from "./copy.js";
export * from "./create.js";
export * from "./information.js";
