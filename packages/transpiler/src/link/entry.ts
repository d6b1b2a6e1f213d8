export { linkCompiler } from "./compiler.js";
