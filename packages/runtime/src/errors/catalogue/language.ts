import { describeValue } from "../../values/text.js";
import { stringIn, type Value } from "../../values/value.js";
import { B4PError, defineError } from "../error.js";
import { didYouMean } from "../nearest.js";

export const wrongOperands = defineError(
  "R101",
  "An operator cannot work on these types.",
  (operator: string, ...operands: Value[]) =>
    `Cannot apply '${operator}' to ${operands.map(describeValue).join(" and ")}.`,
);
export const notANumeral = (operator: string, value: Value): B4PError => {
  const { code } = wrongOperands;
  const hint = stringIn(value) === undefined ? undefined : "Convert one side first, with num() or str().";
  return new B4PError(code, `'${operator}' needs a numeral here, but found ${describeValue(value)}.`, hint);
};
export const divisionByZero = defineError("R102", "A divisor is zero or blank.", () => "Division by zero.");
export const wrongType = defineError(
  "R103",
  "A condition, index or name has the wrong type.",
  (role: string, expected: string, found: Value) => `${role} must be ${expected}, but it is ${describeValue(found)}.`,
);
export const dateOutOfRange = defineError(
  "R104",
  "Date arithmetic left the calendar, or a time of day passed midnight.",
  (problem: string) => `${problem}.`,
);
export const invalidRange = defineError(
  "R105",
  "The ends of a range in a set do not fit together.",
  (problem: string) => `Invalid range: ${problem}.`,
);
export const indexOutOfRange = defineError(
  "R106",
  "An index lies outside a set or array.",
  (index: number, what: string, size: number) => `Index ${index} is outside ${what}, whose size is ${size}.`,
);
export const tooLarge = defineError(
  "R107",
  "Something would grow past one of the stated limits.",
  (what: string, size: number, limit: number) => `Too many ${what}: ${size}, and the limit is ${limit}.`,
);

export const missingVariable = defineError(
  "R201",
  "A variable is read before it has been assigned.",
  (name: string, known: Iterable<string> = []) => [`The variable ${name}[] does not exist.`, didYouMean(name, known)],
);
export const missingMember = defineError(
  "R202",
  "A variable has no member of this name or number.",
  (variable: string, key: string | number, known: Iterable<string>) =>
    typeof key === "string"
      ? [`${variable} has no member '${key}'.`, didYouMean(key, known)]
      : `${variable} has no member number ${key}.`,
);
export const wrongForm = defineError(
  "R203",
  "A variable is not the array, structure or reference that the operation needs.",
  (variable: string, problem: string) => `${variable} ${problem}.`,
);
export const protectedVariable = defineError(
  "R204",
  "A variable's protection, scope or a reference to it forbids the operation.",
  (action: string, variable: string, reason: string) => `Cannot ${action} ${variable}: ${reason}.`,
);
export const referenceCycle = defineError(
  "R205",
  "A reference would lead back to itself.",
  (variable: string) => `This would make ${variable} a reference to itself.`,
);

export const invalidArgument = defineError(
  "R301",
  "An argument has the wrong type, or a value that the function cannot take.",
  (parameter: string, expected: string, found: Value) =>
    `Parameter '${parameter}' must be ${expected}, but it is ${describeValue(found)}.`,
);
export const invalidCall = defineError(
  "R302",
  "A function's arguments do not fit together, or it cannot be used in this way.",
  (problem: string, hint?: string) => [problem, hint],
);
export const invalidDefinition = defineError(
  "R303",
  "A user function's definition is not valid.",
  (name: string, problem: string) => `Cannot define '${name}': ${problem}.`,
);
export const scriptException = defineError(
  "R304",
  "The script reported a failure with 'exception' or 'stop'.",
  (message: string) => message,
);

export const missingTable = defineError("R401", "No table has this name.", (name: string, known: Iterable<string>) => [
  `The table '${name}' does not exist.`,
  didYouMean(name, known),
]);
export const missingHeader = defineError(
  "R402",
  "A table has no column with this header.",
  (table: string, header: string, hint: string | undefined) => [
    `The table '${table}' has no header '${header}'.`,
    hint,
  ],
);
export const missingRow = defineError(
  "R403",
  "A lookup found no row with this content.",
  (table: string, content: string) => `The table '${table}' has no row with '${content}' in that column.`,
);
export const outsideTable = defineError(
  "R404",
  "A row or column number lies outside the table.",
  (table: string, axis: "row" | "column", index: number) => `The table '${table}' has no ${axis} ${index}.`,
);
export const noTableContext = defineError("R405", "A partial table reference has no current table.", () => [
  "There is no current table, row or column here.",
  "Write [table: column, row], or use it inside 'table process', 'with table' or a table loop.",
]);
export const invalidTableAccess = defineError(
  "R406",
  "The columns or rows named do not suit the operation.",
  (problem: string) => `${problem}.`,
);

export const tooDeep = defineError("R501", "Calls, included programs or data are nested too deeply.", () => [
  "Calls or data are nested too deeply.",
  "Look for a function or program that calls itself without end.",
]);
export const budgetExhausted = defineError(
  "R502",
  "The program took more steps than its caller allows.",
  (steps: number) => `The program exceeded its budget of ${steps} steps.`,
);
export const notAvailable = defineError(
  "R503",
  "The host does not offer files, processes or the network, or the caller has denied them.",
  (capability: string) => `Access to ${capability} is not available to this program.`,
);
export const compilerLeftOut = (wanted: string | undefined): B4PError =>
  new B4PError(
    notAvailable.code,
    `${wanted === undefined ? "This" : `'${wanted.slice(0, 200)}'`} needs the compiler, which was left out of this program.`,
    "Build it without --no-eval, or the option eval: false.",
  );
export const unconvertibleData = defineError(
  "R504",
  "The calling JavaScript passed data that has no B4P form.",
  (what: string) => `Cannot pass ${what} to a B4P program.`,
);
export const outOfMemory = defineError(
  "R505",
  "A string, set or table grew past what JavaScript can hold.",
  (detail: string) => `A value grew too large (${detail}).`,
);
export const interrupted = defineError(
  "R506",
  "Ctrl-C was pressed while a program inside an app waited for a key.",
  () => "The program was interrupted.",
);
export const newerModule = defineError("R507", "The module was compiled by a later release of b4pjs.", () => [
  "This module needs a later b4pjs.",
  "Update it, or build the script again.",
]);
export const internalError = defineError("R599", "A fault in b4pjs or in a host function.", (detail: string) => [
  `Unexpected failure: ${detail}`,
  "Set B4PJS_DEBUG=1 to see the JavaScript stack.",
]);

// The other warnings are in warnings.ts, which the kernel does without.
export const uncaughtThrow = defineError(
  "W501",
  "Nothing caught a 'throw', which ends the program.",
  (value: string) => [`Nothing caught ${value}.`, "The exit status is 0. To fail the job, use 'assert'."],
);
export const unknownOption = defineError(
  "W590",
  "The calling JavaScript gave an option that does not exist.",
  (names: readonly string[], known: readonly string[]) => [
    `There is no option '${names.join("' or '")}'.`,
    didYouMean(names[0], known),
  ],
);
