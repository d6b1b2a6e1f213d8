import { carriedCompiler } from "../../../run/carried-compiler.js";
import { invalidRule } from "../../../errors/catalogue/joins.js";
import { wrongType } from "../../../errors/catalogue/language.js";
import { between, equal, fold, matches, order, same, type ComparisonOptions } from "../../../operators/compare.js";
import type { Runtime } from "../../../run/runtime.js";
import { parseNumeral } from "../../../values/numeral.js";
import { toText } from "../../../values/text.js";
import { numberIn, Soft, type Value } from "../../../values/value.js";
import { hasWildcards, wildcardMatcher } from "../../../values/wildcard.js";
import type { TableContext } from "../../../tables/access/context.js";
import { perDistinctText } from "../../../tables/kernels/distinct.js";
import { columnAt } from "../../../tables/edit/columns.js";
import { rowRange } from "../../../tables/kernels/row-lists.js";
import type { Table } from "../../../tables/storage/table.js";

// A rule is a cell such as `>10`, `1..5,9`, `B*` or `:odd([.])`. Unlike in source code, its text needs no quotes.

/** Tests the cell that the context points at. */
export type Rule = (context: TableContext) => boolean;
type Test = (value: Value) => boolean;
type Fail = (problem: string) => never;

const OPERATOR = /^(?:(==|!=|<>|<=|>=|[=<>])(\+~|~\+|\+(?![\d.])|~(?=["'\s]|-?\d))?)?/;
/** A quoted or bare operand, then what follows it. */
const OPERAND = /\s*(?:"([^"]*)"\s*|'([^']*)'\s*|(.*?))(\.\.|,|$)/sy;

export const isExpressionRule = (text: string): boolean => text.startsWith(":");

/** The comma-separated choices, each one value or the two ends of a range. */
function readChoices(text: string): Value[][] {
  const choices: Value[][] = [[]];
  for (let at = 0; ;) {
    OPERAND.lastIndex = at;
    const [whole, quoted, soft, bare = "", next] = OPERAND.exec(text)!;
    const word = bare.trim();
    choices.at(-1)!.push(quoted ?? (soft === undefined ? (parseNumeral(word) ?? new Soft(word)) : new Soft(soft)));
    if (next === "") return choices;
    if (next === ",") choices.push([]);
    at += whole.length;
  }
}

/** The values and patterns that a rule lists, if it is nothing but such a list. */
export function acceptedValues(text: string): Value[] | undefined {
  const [prefix] = OPERATOR.exec(text.trim())!;
  if (isExpressionRule(text) || (prefix !== "" && prefix !== "=")) return undefined;
  const choices = readChoices(text.trim().slice(prefix.length));
  return choices.every((choice) => choice.length === 1) ? choices.flat() : undefined;
}

/**
 * The numbers that a rule compares with. Undefined if it may tell two numbers apart in another way: by code, by their
 * digits or with a tolerance.
 */
export function numberBounds(text: string): number[] | undefined {
  const [prefix] = OPERATOR.exec(text.trim())!;
  if (isExpressionRule(text) || prefix.includes("~")) return undefined;
  const bounds: number[] = [];
  for (const operand of readChoices(text.trim().slice(prefix.length)).flat()) {
    const number = numberIn(operand);
    if (number !== undefined) bounds.push(number);
    else if (toText(operand) !== "*" && (/\d/.test(toText(operand)) || hasWildcards(toText(operand)))) return undefined;
  }
  return bounds;
}

function choiceTest([low, high, ...more]: Value[], options: ComparisonOptions | undefined, fail: Fail): Test {
  if (more.length > 0) fail("has a range with more than two ends");
  if (high !== undefined) return (value) => between(value, low, high, options);
  if (!(low instanceof Soft)) return (value) => equal(value, low, options);
  const matcher = wildcardMatcher((options ? (fold(low, options) as Soft) : low).text);
  return (value) => matches(options ? fold(value, options) : value, matcher);
}

function comparisonTest(rt: Runtime, text: string, ignoresCase: boolean, fail: Fail): Test {
  const [prefix, operator = "=", modifiers = ""] = OPERATOR.exec(text)!;
  const ignoreCase = ignoresCase || modifiers.includes("+");
  const epsilon = modifiers.includes("~") ? rt.settings.epsilon : undefined;
  const options = ignoreCase || epsilon !== undefined ? { ignoreCase, epsilon } : undefined;
  const choices = readChoices(text.slice(prefix.length));
  if (operator === "=" || operator === "<>") {
    const tests = choices.map((choice) => choiceTest(choice, options, fail));
    if (tests.length === 1 && operator === "=") return tests[0];
    return (value) => tests.some((test) => test(value)) === (operator === "=");
  }
  const [operand, ...others] = choices.flat();
  if (others.length > 0) fail(`has several values after '${operator}'`);
  if (operator === "==" || operator === "!=") return (value) => same(value, operand, options) === (operator === "==");
  const sign = operator.startsWith("<") ? -1 : 1;
  return (value) => {
    const difference = sign * order(value, operand, options);
    return difference > 0 || (difference === 0 && operator.endsWith("="));
  };
}

export function expressionRule(rt: Runtime, code: string): Rule {
  const piece = carriedCompiler(rt, code).piece("expression", code);
  return () => {
    const result = piece() as Value;
    if (typeof result !== "boolean") throw wrongType(`The rule '${code}'`, "a boolean", result);
    return result;
  };
}

export const currentValue = ({ table, row, column }: TableContext): Value => table.value(row, column!);

/** A column's rules by row number. Each distinct text is compiled once, when it is first needed. */
export function columnRules(
  rt: Runtime,
  table: Table,
  column: number,
  ignoresCase: boolean,
  read = currentValue,
): (row: number) => Rule {
  const { ids, results: texts } = perDistinctText(columnAt(table, column), rowRange(0, table.length), (text) => text);
  const compiled = new Array<Rule | undefined>(texts.length);
  const compile = (text: string, row: number): Rule => {
    if (isExpressionRule(text)) return expressionRule(rt, text.slice(1));
    const test = comparisonTest(rt, text.trim(), ignoresCase, (problem) => {
      throw invalidRule(table.name, row, text, problem);
    });
    return (context) => test(read(context));
  };
  return (row) => (compiled[ids[row]] ??= compile(texts[ids[row]], row));
}

/** The position of the first of a row's rules that the context's row fails, or -1. Rule `i` tests `columns[i]`. */
export function firstBrokenRule(
  rules: readonly ((row: number) => Rule)[],
  ruleRow: number,
  context: TableContext,
  columns: readonly number[],
): number {
  for (let index = 0; index < rules.length; index++) {
    context.column = columns[index];
    if (!rules[index](ruleRow)(context)) return index;
  }
  return -1;
}
