// `b4pjs/runtime/core`, which is for compiled modules alone. People call the API in `api-node.ts` instead.

export * from "./operations.js";
export { CellPattern, fusedSelector, Fusion } from "../compat/fusion.js";
export { currentColumns, selectedColumns, selectedRows, tableColumns, tableRows } from "../compat/polled-loops.js";
export { carriedCompiler, carriedCompiler as linkedCompiler } from "../run/carried-compiler.js";
