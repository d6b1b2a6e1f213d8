import { exactNumber } from "../../../locale/formatting/parse-number.js";
import { keysOf, keywords } from "../../tables/shared/options.js";
import { compareText } from "../../../values/code-points.js";
import { roundAsPrinted, type Numeral } from "../../../values/numeral.js";
import { toText } from "../../../values/text.js";

export type Cell = number | Numeral | string;

/** Where a match stands among those of one target row. */
export interface Step {
  readonly verb: Verb;
  index: number;
  count: number;
  /** What the match before gave; at first, the target's own cell. */
  previous: Cell;
  /** The sum of what the matches before gave. */
  spent: number;
}

export type Verb = "lookup" | "integrate" | "expand" | "digest";
type Combine = (held: Cell, found: Cell) => Cell;

export interface Operation {
  readonly apply: (held: Cell, found: Cell, step: Step) => Cell;
  /** Joins two found cells such that applying the result is like applying one after the other. */
  readonly gather: Combine;
}

export const numberOf = (cell: Cell): number =>
  typeof cell === "number" ? cell : typeof cell === "string" ? (exactNumber(cell.trim()) ?? 0) : cell.value;

const isBlank = (cell: Cell): boolean => cell === "";
const isZero = (cell: Cell): boolean => numberOf(cell) === 0;

const arithmetic =
  (calculate: (held: number, found: number) => number): Combine =>
  (held, found) =>
    calculate(numberOf(held), numberOf(found)) || 0;

// Rounding each sum keeps a long run of prices at whole cents.
const add = arithmetic((held, found) => roundAsPrinted(held + found));
const subtract = arithmetic((held, found) => roundAsPrinted(held - found));
const multiply = arithmetic((held, found) => held * found);
const divide = arithmetic((held, found) => found && held / found);
const smaller = arithmetic(Math.min);
const larger = arithmetic(Math.max);
const earlier: Combine = (held, found) => (compareText(toText(found), toText(held)) < 0 ? found : held);
const later: Combine = (held, found) => (compareText(toText(found), toText(held)) > 0 ? found : held);

const ignoring =
  (isIgnored: (cell: Cell) => boolean, combine: Combine): Combine =>
  (held, found) =>
    isIgnored(found) ? held : isIgnored(held) ? found : combine(held, found);

const associative = (combine: Combine): Operation => ({ apply: combine, gather: combine });

const appending = (separator: string): Operation =>
  associative(ignoring(isBlank, (held, found) => toText(held) + separator + toText(found)));

const multiplyingUnless = (isIgnored: (cell: Cell) => boolean): Operation => ({
  apply: (held, found) => (isIgnored(found) ? held : multiply(held, found)),
  gather: ignoring(isIgnored, multiply),
});

/** When expanding, a blank share gets what the shares before it left over. */
const sharing = (share: Combine): Operation => ({
  apply: (held, found, { verb, spent }) =>
    verb === "expand" && isBlank(found) ? subtract(held, spent) : share(held, found),
  gather: multiply,
});

function average(held: Cell, found: Cell, { verb, index, count }: Step): Cell {
  return divide(add(held, found), verb !== "digest" ? 2 : index === count - 1 ? count : 1);
}

export const OPERATIONS = {
  overwrite: associative((_held, found) => found),
  none: associative((held) => held),
  "overwrite if blank": associative(ignoring(isBlank, (held) => held)),
  "overwrite except blank": associative(ignoring(isBlank, (_held, found) => found)),
  append: appending(""),
  "append with space": appending(" "),
  "append with comma": appending(","),
  "append with semicolon": appending(";"),
  "append with new line": appending("\n"),
  "min abc": associative(earlier),
  "min abc ignore blanks": associative(ignoring(isBlank, earlier)),
  "max abc": associative(later),
  min: associative(smaller),
  "min ignore blanks": associative(ignoring(isBlank, smaller)),
  "min ignore zero": associative(ignoring(isZero, smaller)),
  max: associative(larger),
  "max ignore blanks": associative(ignoring(isBlank, larger)),
  "max ignore zero": associative(ignoring(isZero, larger)),
  add: associative(add),
  sub: { apply: subtract, gather: add },
  mul: sharing(multiply),
  "mul ignore blanks": multiplyingUnless(isBlank),
  "mul ignore zero": multiplyingUnless(isZero),
  div: sharing(divide),
  inc: { apply: (_held, found, { previous }) => add(previous, found), gather: add },
  dec: { apply: (_held, found, { previous }) => subtract(previous, found), gather: add },
  average: { apply: average, gather: add },
  index: { apply: (_held, _found, { index }) => index, gather: (held) => held },
} satisfies Record<string, Operation>;

export type OperationName = keyof typeof OPERATIONS;

export const operations = keywords("operations", "operation", keysOf(OPERATIONS));

export const isArithmetic = (name: OperationName): boolean =>
  /^(min|max|add|sub|mul|div|inc|dec|average)(?! abc)/.test(name);
