import { attributeTo, badArgument } from "../../errors/argument.js";
import { toText } from "../../values/text.js";
import { isSet, isVoid, numberIn, stringIn, toSet, typeName, type TypeName, type Value } from "../../values/value.js";

export interface ParameterType {
  /** Passed on unchanged. */
  readonly accepts: readonly TypeName[];
  /** Tried on anything else; undefined refuses it. */
  readonly convert?: (value: Value) => Value | undefined;
}

const SCALARS: readonly TypeName[] = ["numeral", "date", "string", "boolean"];

const isScalar = (value: Value): boolean => !isVoid(value) && !isSet(value);
const blank = (value: Value): Value | undefined => (stringIn(value) === "" ? value : undefined);
const wrapped = (value: Value): Value | undefined => (isVoid(value) ? undefined : toSet(value));
const memberTexts = (value: Value | undefined): Value | undefined => (isSet(value) ? value.map(toText) : undefined);

function numeralSet(value: Value): Value | undefined {
  const set = wrapped(value);
  return isSet(set) && set.every((element) => numberIn(element) !== undefined) ? set : undefined;
}

export const TYPES = new Map<string, ParameterType>([
  ["numeral or set", { accepts: ["numeral", "set"], convert: wrapped }],
  ["to date", { accepts: ["date"] }],
  ["to string", { accepts: ["string"], convert: (value) => (isScalar(value) ? toText(value) : undefined) }],
  ["numeral or date or blank", { accepts: ["numeral", "date"], convert: blank }],
  ["numeral or blank", { accepts: ["numeral"], convert: blank }],
  ["numeral or blank to zero", { accepts: ["numeral"], convert: (value) => (stringIn(value) === "" ? 0 : undefined) }],
  ["numeral or string or date string", { accepts: ["numeral", "string", "date"] }],
  ["numerals", { accepts: [], convert: numeralSet }],
  ["columns", { accepts: ["numeral", "string", "set"] }],
  ["scalars", { accepts: SCALARS }],
  ["to set", { accepts: ["set"], convert: wrapped }],
  ["set members to string", { accepts: [], convert: memberTexts }],
  ["to set members to string", { accepts: [], convert: (value) => memberTexts(wrapped(value)) }],
  ["valid", { accepts: [...SCALARS, "set"] }],
  ["all", { accepts: [...SCALARS, "set", "void"] }],
]);

/** Older releases say `literal` for string, and `parameter set` or `parameters` for set. */
export const modernTypeName = (name: string): string =>
  name
    .replaceAll("literal", "string")
    .replace(/parameter set|parameters/g, "set")
    .replace(/ types$/, "");

/** The type of a user function's parameter, from its modern name. */
export function parameterType(name: string): ParameterType | undefined {
  const choices = name.split(" or ") as TypeName[];
  const isUnion = choices.every((choice) => choice === "set" || SCALARS.includes(choice));
  return TYPES.get(name) ?? (isUnion ? { accepts: choices } : undefined);
}

export function convertArgument(value: Value, type: ParameterType, declared: DeclaredAs, functionName: string): Value {
  const converted = type.accepts.includes(typeName(value)) ? value : type.convert?.(value);
  if (converted !== undefined) return converted;
  throw attributeTo(functionName, badArgument(declared.name, `of type '${declared.type}'`, value));
}

interface DeclaredAs {
  readonly name: string;
  readonly type: string;
}

/** Checks an argument of a direct call where its type is not known in advance. */
export function checked(value: Value, type: string, name: string, functionName: string): Value {
  if ((type === "numeral" && typeof value === "number") || (type === "string" && typeof value === "string"))
    return value;
  return type === "set" && isSet(value)
    ? value
    : convertArgument(value, parameterType(type)!, { name, type }, functionName);
}

/** `checked` for a numeral whose text the function has no use for. */
export function checkedNumber(value: Value, name: string, functionName: string): number {
  return typeof value === "number" ? value : +numberIn(checked(value, "numeral", name, functionName))!;
}
