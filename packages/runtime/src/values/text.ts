import { B4PDate } from "./date.js";
import { formatNumber, Numeral } from "./numeral.js";
import { isSet, isVoid, Soft, stringIn, typeName, type Value } from "./value.js";

/** A value as `echo` prints it and as a table cell stores it. */
export function toText(value: Value): string {
  if (typeof value === "string") return value;
  if (typeof value === "number") return formatNumber(value);
  if (value instanceof Soft || value instanceof Numeral) return value.text;
  if (isSet(value)) return `{${value.map(elementText).join(",")}}`;
  return value === null ? "# Invalid Value #" : value.toString();
}

function elementText(value: Value): string {
  const isQuoted = stringIn(value) !== undefined || value instanceof B4PDate;
  return isQuoted ? `'${toText(value)}'` : toText(value);
}

const LONGEST_DESCRIPTION = 60;

/** Stops once there is enough text, however large or deep the set is. */
function beginningOf(value: Value, room: number): string {
  if (!isSet(value)) return elementText(value);
  let text = "{";
  for (const element of value) {
    if (text.length > room) break;
    text += (text === "{" ? "" : ",") + beginningOf(element, room - text.length);
  }
  return `${text}}`;
}

/** A value with its type, cut short, for an error message: `the string 'abc'`. */
export function describeValue(value: Value): string {
  if (isVoid(value)) return "void";
  const text = beginningOf(value, LONGEST_DESCRIPTION);
  return `the ${typeName(value)} ${text.length > LONGEST_DESCRIPTION ? `${text.slice(0, LONGEST_DESCRIPTION - 3)}...` : text}`;
}
