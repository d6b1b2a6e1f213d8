// Modules compiled by 0.1.0 import the second name.
export { carryCompiler, carryCompiler as linkCompiler } from "./compiler.js";
