import { padEnd } from "../../../values/code-points.js";
import { formatNumber, Numeral } from "../../../values/numeral.js";
import { toText } from "../../../values/text.js";
import { isSet, typeName, type Value } from "../../../values/value.js";
import { LOCKED, PROTECTIONS, TIGHTLY_LOCKED } from "../../../variables/protection.js";
import type { Variable } from "../../../variables/variable.js";

const NAME_WIDTH = 22;
const VALUE_WIDTH = 23;
const STEP = "  ";

export interface ListingStyle {
  typeOf(value: Value): string;
  /** Listings of system variables show their locked roots as read only, and hide nothing. */
  readonly isSystem?: boolean;
}

function valueText(value: Value): string {
  if (isSet(value)) return `${value.length} elements:`;
  if (value instanceof Numeral) return `${formatNumber(value.value)}  "${value.text}"`;
  return typeName(value) === "void" ? "[Void]" : toText(value);
}

const line = (start: string, text: string, notes: string): string =>
  `${start}${padEnd(text, VALUE_WIDTH)}    (${notes})\n`;

function elementLines(value: Value, indent: string, style: ListingStyle): string {
  if (!isSet(value)) return "";
  return value
    .map(
      (element) =>
        line(indent, valueText(element), style.typeOf(element)) + elementLines(element, indent + STEP, style),
    )
    .join("");
}

/** A variable's line, then its members' at `indent`. `above` ends a tour of references that lead back up the tree. */
export function variableLines(
  variable: Variable,
  label: string,
  indent: string,
  style: ListingStyle,
  above: readonly Variable[] = [],
): string {
  const node = variable.resolved();
  const level = Math.max(variable.protection, node.protection);
  const protection = style.isSystem ? Math.min(level, LOCKED - 1) : level;
  const value = node.value ?? null;
  const start = padEnd(label, NAME_WIDTH) + STEP;
  const notes = `${style.typeOf(value)},${PROTECTIONS[protection]}`;
  const own =
    protection >= LOCKED
      ? line(start, "[Locked]", notes)
      : line(start, valueText(value), notes) + elementLines(value, " ".repeat(NAME_WIDTH) + STEP + STEP, style);
  if (protection === TIGHTLY_LOCKED || above.includes(node)) return own;
  const path = [...above, node];
  const members = node.children().map((member, index) => {
    const name = node.fields ? node.names()[index] : `Array [${String(index).padStart(4)}]`;
    return variableLines(member, indent + name, indent + STEP, style, path);
  });
  return own + members.join("");
}
