import { didYouMean } from "../../../errors/nearest.js";
import { isAllColumns, skipMissingHeader } from "../../../tables/access/column-arguments.js";
import { isSymbol, resolveColumn, resolveColumns } from "../../../tables/access/specifiers.js";
import type { Table } from "../../../tables/storage/table.js";
import { toText } from "../../../values/text.js";
import { numberIn, stringIn, toSet, type Value, type ValueSet } from "../../../values/value.js";

/** The rules under which the headers must be there. */
export const PRESENCE_RULES = [
  "must exist",
  "unique",
  "full match",
  "sequence",
  "strict sequence",
  "identical",
] as const;
export const RULES = [
  "must not exist",
  "may exist",
  "create if missing",
  "must exist or any number",
  ...PRESENCE_RULES,
] as const;
export const EXTRAS = [
  "no repetition",
  "no numbers",
  "no blanks",
  "ignore blanks",
  "only 1",
  "max 1",
  "min 1",
] as const;

export type Rule = (typeof RULES)[number];
type Extra = (typeof EXTRAS)[number];

interface Failure {
  readonly verdict: string;
  readonly detail: string;
  readonly hint?: string;
}

const failure = (verdict: string, detail: string, hint?: string): Failure => ({ verdict, detail, hint });

function checkPart(table: Table, part: Value, rule: Rule): Failure | undefined {
  const width = table.width(0);
  const given = numberIn(part);
  if (given === undefined) {
    const name = toText(part);
    const exists = resolveColumn(table, part, skipMissingHeader) >= 0;
    if (rule === "must not exist") return exists ? failure("already existing", `'${name}' is there`) : undefined;
    if (exists || rule === "may exist" || rule === "create if missing") return undefined;
    return failure("not found", `'${name}' is missing`, didYouMean(name, table.headers()));
  }
  const number = Math.round(given);
  const size = rule === "create if missing" ? width + 1 : width;
  const allowsAnyNumber = rule === "must not exist" || rule === "may exist" || rule === "must exist or any number";
  if (number < -size || (number >= size && !allowsAnyNumber)) {
    return failure("range error", `there is no column ${number}`);
  }
  return rule === "must not exist" && number < width
    ? failure("already existing", `column ${number} is there`)
    : undefined;
}

function checkArrangement(table: Table, columns: readonly number[], rule: Rule): Failure | undefined {
  if (PRESENCE_RULES.findIndex((presence) => presence === rule) < 1) return undefined;
  const headers = table.headers();
  const repeated = new Set(headers.filter((header, column) => table.findColumn(header) !== column));
  const duplicate = columns.find((column) => repeated.has(headers[column]));
  if (duplicate !== undefined) return failure("duplicate", `'${headers[duplicate]}' occurs more than once`);
  const isComplete = columns.length === headers.length && new Set(columns).size === headers.length;
  if ((rule === "full match" || rule === "identical") && !isComplete) {
    return failure("no full match", `each of its ${headers.length} headers must be named once`);
  }
  if (rule === "unique" || rule === "full match") return undefined;
  const follows = (column: number, index: number): boolean =>
    index === 0 || (rule === "sequence" ? column > columns[index - 1] : column === columns[index - 1] + 1);
  const misplaced = columns.find((column, index) => !follows(column, index));
  return misplaced === undefined ? undefined : failure("incorrect sequence", `'${headers[misplaced]}' is out of place`);
}

function checkCount(count: number, extras: readonly Extra[]): Failure | undefined {
  const isTooFew = count < 1 && (extras.includes("only 1") || extras.includes("min 1"));
  const isTooMany = count > 1 && (extras.includes("only 1") || extras.includes("max 1"));
  return isTooFew || isTooMany ? failure("wrong count", `${count} columns are named`) : undefined;
}

/** Numbers count from one past the last header here, so that -1 is a new column. Returns what is left to resolve. */
function createMissing(table: Table, parts: ValueSet): ValueSet {
  return parts.map((part) => {
    const number = numberIn(part);
    if (number === undefined) return part;
    const column = Math.round(number) < 0 ? table.width(0) + 1 + Math.round(number) : Math.round(number);
    table.extendRow(0, column + 1);
    return column;
  });
}

/** The columns named that are in the table, or how they fail the rules. */
export function checkHeaders(table: Table, specifier: Value, rule: Rule, extras: readonly Extra[]): number[] | Failure {
  const parts = toSet(specifier).filter((part) => stringIn(part) !== "" || !extras.includes("ignore blanks"));
  const named = isAllColumns(parts) ? [] : parts.filter((part) => !isSymbol(part, ".."));
  if (extras.includes("no numbers") && named.some((part) => numberIn(part) !== undefined)) {
    return failure("forbidden number", "a column is given by its number");
  }
  if (extras.includes("no blanks") && named.some((part) => stringIn(part) === "")) {
    return failure("forbidden blank", "a header name is blank");
  }
  for (const part of named) {
    const problem = checkPart(table, part, rule);
    if (problem) return problem;
  }
  const missing = new Map<string, number>();
  const columns =
    rule === "create if missing"
      ? resolveColumns(table, createMissing(table, parts), (target, header) => target.addHeader(header))
      : resolveColumns(table, parts, (_table, header) => {
          // A negative number of its own for each missing name, so that repeats show.
          if (!missing.has(header)) missing.set(header, -1 - missing.size);
          return missing.get(header)!;
        });
  if (extras.includes("no repetition") && new Set(columns).size < columns.length) {
    return failure("repeated", "a column is named more than once");
  }
  const present = columns.filter((column) => column >= 0);
  return checkCount(columns.length, extras) ?? checkArrangement(table, columns, rule) ?? present;
}
