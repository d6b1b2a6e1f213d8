import { B4PDate } from "./date.js";
import { Numeral } from "./numeral.js";

/** A softquoted string: plain or 'single-quoted' text, in which wildcards and column shifts are live. */
export class Soft {
  constructor(readonly text: string) {}
}

/** A void that says why there is no value, as the square root of a negative number does. */
export class ExplainedVoid {
  constructor(readonly reason: string) {}

  toString(): string {
    return `# ${this.reason} #`;
  }
}

/** Sets are values: code that did not create an array never changes it. */
export type ValueSet = readonly Value[];

/** `number` is a plain numeral, `string` a quoted string and `null` is void. */
export type Value = number | Numeral | string | Soft | boolean | B4PDate | ValueSet | ExplainedVoid | null;

export type TypeName = "numeral" | "string" | "boolean" | "date" | "set" | "void";

export const isSet = (value: unknown): value is ValueSet => Array.isArray(value);

export const toSet = (value: Value): ValueSet => (isSet(value) ? value : [value]);

export const isVoid = (value: unknown): value is ExplainedVoid | null =>
  value === null || value instanceof ExplainedVoid;

/** The number in either subtype of numeral; undefined for other types. */
export function numberIn(value: Value): number | undefined {
  return typeof value === "number" ? value : value instanceof Numeral ? value.value : undefined;
}

/** The text in either subtype of string; undefined for other types. */
export function stringIn(value: Value): string | undefined {
  return typeof value === "string" ? value : value instanceof Soft ? value.text : undefined;
}

export function typeName(value: Value): TypeName {
  if (typeof value === "number" || value instanceof Numeral) return "numeral";
  if (typeof value === "string" || value instanceof Soft) return "string";
  if (typeof value === "boolean") return "boolean";
  if (value instanceof B4PDate) return "date";
  return isSet(value) ? "set" : "void";
}

export function subtypeName(value: Value): string {
  if (typeof value === "number") return "plain numeral";
  if (typeof value === "string") return "quoted string";
  return value instanceof Soft ? "softquoted string" : typeName(value);
}

/** Gives `text` the string subtype of `model`. */
export function withSubtypeOf(model: Value, text: string): string | Soft {
  return model instanceof Soft ? new Soft(text) : text;
}
