export type { Dependencies } from "./analyze/dependencies.js";
export { compile, type CompileResult } from "./compile.js";
export { formatDiagnostic, type Diagnostic, type Span } from "./diagnostics/diagnostics.js";
export type { CompileOptions, Restrictions } from "./options.js";
export type { SourceMap } from "./print/print.js";
export { B4PError } from "@b4pjs/runtime/declarations";

export { compileExpression, type CompiledExpression, type ExpressionOptions } from "./expression.js";
