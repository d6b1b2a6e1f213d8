import { badArgument } from "../../errors/argument.js";
import type { Runtime } from "../../run/runtime.js";
import type { Table } from "../../tables/storage/table.js";
import { toText } from "../../values/text.js";
import { isSet, isVoid, numberIn, stringIn, toSet, type Value, type ValueSet } from "../../values/value.js";
import type { Place, Target } from "../../variables/place.js";
import type { Access, Filling } from "./effects.js";

export type ParameterKind = "input" | "output" | "io" | "variable" | "expression" | "statements" | "comparison";

export type ExpressionPiece = () => Value;
export type StatementsPiece = () => void;
export type ComparisonPiece = (value: Value) => boolean;
/** What a call site passes: a value for an input, otherwise a target or a code piece. */
export type Argument = Value | Target | ExpressionPiece | StatementsPiece | ComparisonPiece;

/** What a function can tell about an argument beyond its plain value. The compiler may drop the rest. */
export const SEES_NOTHING = 0;
/** How a numeral was written: `1.50`. */
export const SEES_NUMERAL_TEXT = 1;
/** Whether a string is softquoted. */
export const SEES_SOFTNESS = 2;
/** Whether a numeral has any text at all, even `1`. Only `subtype` and the inspection functions need this. */
export const SEES_SUBTYPE = 4;
export const SEES_VALUE = 3;
export const SEES_ALL = 7;
/** With `SEES_SOFTNESS`: softness matters only in text that holds a symbol, as `'<Price'` and `'*'` do. */
export const ONLY_SYMBOLS = 8;

export interface Parameter<Converted = unknown> {
  readonly name: string;
  readonly kind: ParameterKind;
  /** Completes "must be ...", as in "a numeral". */
  readonly type: string;
  readonly sees: number;
  readonly optional?: boolean;
  readonly fallback?: Converted;
  readonly access?: Access;
  readonly filling?: Filling;
  /** The words that it takes a list of. */
  readonly keywords?: readonly string[];
  convert(argument: Argument, rt: Runtime): Converted;
}

/** A last parameter, or group of parameters, that may be given again and again. */
export interface Repetition<Converted = unknown> {
  readonly group: readonly Parameter[];
  readonly minimum: number;
  /** Never set: it only carries the type of what the built-in receives. */
  readonly received?: Converted;
}

/** Makes a type of input parameter. `convert` returns undefined for a value that does not fit. */
export function inputType<Converted>(
  type: string,
  convert: (value: Value, rt: Runtime) => Converted | undefined,
  sees: number = SEES_VALUE,
): (name: string) => Parameter<Converted> {
  return (name) => ({
    name,
    kind: "input",
    type,
    sees,
    convert(argument, rt) {
      const converted = convert(argument as Value, rt);
      if (converted === undefined) throw badArgument(name, type, argument as Value);
      return converted;
    },
  });
}

/** Converts every element, or gives undefined if one does not fit. */
export function convertAll<Element>(
  values: ValueSet,
  convert: (value: Value) => Element | undefined,
): Element[] | undefined {
  if (values.length === 0) return [];
  const converted = values.map(convert);
  return converted.includes(undefined) ? undefined : (converted as Element[]);
}

export const anyValue = inputType<Value>("any value", (value) => value);
export const validValue = inputType<Value>("a value other than void", (value) => (isVoid(value) ? undefined : value));
/** Any value, received as the text it prints as. */
export const printed = inputType("any value", toText, SEES_NUMERAL_TEXT);
export const numeral = inputType("a numeral", numberIn, SEES_NOTHING);
/** A numeral, rounded, as counts and positions are. */
export const integer = inputType(
  "a numeral",
  (value) => {
    const number = numberIn(value);
    return number === undefined || !Number.isFinite(number) ? undefined : Math.round(number);
  },
  SEES_NOTHING,
);
export const string = inputType("a string", stringIn, SEES_NOTHING);
export const boolean = inputType(
  "a boolean",
  (value) => (typeof value === "boolean" ? value : undefined),
  SEES_NOTHING,
);
export const set = inputType("a set", (value) => (isSet(value) ? value : undefined));
/** A set, or one value taken as a set of one. */
export const setOrValue = inputType("a set or a single value", (value) => (isVoid(value) ? undefined : toSet(value)));
export const strings = inputType(
  "a string or a set of strings",
  (value) => (typeof value === "string" ? [value] : convertAll(toSet(value), stringIn)),
  SEES_NOTHING,
);
export const numerals = inputType(
  "a numeral or a set of numerals",
  (value) => convertAll(toSet(value), numberIn),
  SEES_NOTHING,
);
/** The name of a table that must exist. */
export const table = inputType<Table>(
  "a table name",
  (value, rt) => {
    const name = stringIn(value);
    return name === undefined ? undefined : rt.table(name);
  },
  SEES_NOTHING,
);
const isColumn = (part: Value): boolean => (stringIn(part) ?? numberIn(part)) !== undefined;
/** For `resolveColumn` or `resolveColumns`. */
export const columns = inputType<Value>(
  "a header name, a column number or a set of them",
  (value) => ((isSet(value) ? value.every(isColumn) : isColumn(value)) ? value : undefined),
  SEES_VALUE | ONLY_SYMBOLS,
);

export function oneOf<const Choice extends string>(name: string, choices: readonly Choice[]): Parameter<Choice> {
  const type = `one of ${choices.map((choice) => `'${choice}'`).join(", ")}`;
  return inputType(type, (value) => choices.find((choice) => choice === stringIn(value)), SEES_NOTHING)(name);
}

function passedAs<Passed extends Argument>(kind: ParameterKind, type: string): (name: string) => Parameter<Passed> {
  return (name) => ({
    name,
    kind,
    type,
    sees: SEES_VALUE,
    convert(argument) {
      // `call`, `deep` and JavaScript callers can only pass values.
      const isPassed =
        typeof argument === "function" || (typeof argument === "object" && argument && "get" in argument);
      if (!isPassed) throw badArgument(name, type, argument as Value);
      if (kind === "io") (argument as Target).permitIo();
      if (kind === "output") (argument as Target).prepareOutput();
      return argument as Passed;
    },
  });
}

/** A variable or table cells to write a result to. */
export const output = passedAs<Target>("output", "a variable or table reference");
/** A variable or table cells to read and then write. */
export const inputOutput = passedAs<Target>("io", "a variable or table reference");
/** A variable with its members. It need not exist. */
export const variable = passedAs<Place>("variable", "a variable");
export const expression = passedAs<ExpressionPiece>("expression", "an expression");
export const statements = passedAs<StatementsPiece>("statements", "statements");
export const comparison = passedAs<ComparisonPiece>("comparison", "a comparison");

export function optional<Converted>(parameter: Parameter<Converted>): Parameter<Converted | undefined>;
export function optional<Converted>(
  parameter: Parameter<Converted>,
  fallback: NoInfer<Converted>,
): Parameter<Converted>;
export function optional(parameter: Parameter, fallback?: unknown): Parameter {
  return { ...parameter, optional: true, fallback };
}

/** The same parameter, for a function that sees more or less of its argument than the type usually does. */
export function seeing<Converted>(sees: number, parameter: Parameter<Converted>): Parameter<Converted> {
  return { ...parameter, sees };
}

/** The same parameter, with what the function does to the variable. */
export function using<Converted>(
  access: Access,
  parameter: Parameter<Converted>,
  filling?: Filling,
): Parameter<Converted> {
  return { ...parameter, access, filling };
}

/** Any number of arguments, received as one array. */
export function repeated<Converted>(parameter: Parameter<Converted>, minimum = 0): Repetition<Converted[]> {
  return { group: [parameter], minimum };
}

export type ConvertedAll<Parameters> = {
  -readonly [Index in keyof Parameters]: Parameters[Index] extends Parameter<infer One>
    ? One
    : Parameters[Index] extends Repetition<infer Many>
      ? Many
      : never;
};

/** Any number of groups such as name and value, received as an array of tuples. The last group may lack optionals. */
export function repeatedGroup<const Group extends readonly Parameter[]>(
  group: Group,
  minimum = 0,
): Repetition<ConvertedAll<Group>[]> {
  return { group, minimum };
}
