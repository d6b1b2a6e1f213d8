// What the compiler may know of the runtime while it translates: the declarations of the built-ins, the values, the
// errors, and the rules that it must share with a running program. It keeps no copy of any of them.

export * from "../errors/argument.js";
export * from "../errors/catalogue/language.js";
export * from "../errors/error.js";
export * from "../errors/limits.js";
export * from "../errors/nearest.js";
export * from "../errors/options.js";
export * from "../errors/passwords.js";
export * from "../errors/report.js";
export * from "../formats/entities.js";
export * from "../library/declare/effects.js";
export * from "../library/declare/parameters.js";
export * from "../library/declare/signature.js";
export * from "../library/declare/table-steps.js";
export * from "../library/declare/twins.js";
export * from "../library/language/retired-names.js";
export * from "../library/option-words.js";
export * from "../library/signatures.js";
export { commaList } from "../library/tables/shared/options.js";
export * from "../operators/arithmetic.js";
export * from "../operators/compare.js";
export * from "../operators/expect.js";
export * from "../operators/unary.js";
export * from "../run/carried-compiler.js";
export * from "../run/data.js";
export * from "../run/failure.js";
export * from "../run/functions/heading.js";
export * from "../run/functions/user-function.js";
export * from "../run/host-functions.js";
export * from "../run/runtime.js";
export type { IgnoredLine } from "../run/ignored-lines.js";
export * from "../values/literals.js";
export * from "../values/numeral.js";
export * from "../values/text.js";
export * from "../values/value.js";
export * from "../values/wildcard.js";
export * from "../variables/system-names.js";
