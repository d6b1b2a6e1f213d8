import { badCall } from "../../../errors/argument.js";
import type { Key } from "../../../operators/keyed-test.js";
import { TableContext } from "../../../tables/access/context.js";
import { foldFor, textMatcher } from "../../../tables/access/patterns.js";
import { resolveColumns, sequence } from "../../../tables/access/specifiers.js";
import { columnAt } from "../../../tables/edit/columns.js";
import { TextMemo } from "../../../tables/kernels/distinct.js";
import { KeySeeker } from "../../../tables/search/key-seeker.js";
import type { Table } from "../../../tables/storage/table.js";
import { toText } from "../../../values/text.js";
import { Soft, type Value, type ValueSet } from "../../../values/value.js";
import { hasWildcards } from "../../../values/wildcard.js";
import { builtin, type Builtin } from "../../declare/builtin.js";
import { columns, optional, setOrValue, table, type Parameter } from "../../declare/parameters.js";
import { overRows } from "../shared/families.js";
import { keywords, refuseTogether } from "../shared/options.js";
import { edited } from "./edit-text.js";

const OPTIONS = ["above", "below", "left", "right", "once", "once each", "ignore case", "ignore blanks"];

/** Each key is followed through its index for each row that is visited. */
const MOST_KEYS = 32;
interface Match {
  readonly row: number;
  readonly column: number;
  /** Which of the patterns it fits. */
  readonly pattern: number;
}

const isWildcard = (pattern: Value): boolean => pattern instanceof Soft && hasWildcards(pattern.text);

/** Visits the data rows until told to stop. An index may rule out those that have none of the keys. */
function seekRows(source: Table, keys: readonly Key[] | undefined, visit: (row: number) => boolean): void {
  const context = new TableContext(source, 1, undefined, undefined);
  const seeker = new KeySeeker(false);
  for (; context.row < source.length && visit(context.row); context.row++)
    if (keys && seeker.isUseful) seeker.skip(context, keys);
}

/** The matching cells in reading order, each moved as the options say. Without `rows`, those of all data rows. */
function matchCells(
  source: Table,
  rows: Int32Array | undefined,
  listed: readonly number[] | undefined,
  patterns: ValueSet,
  options: readonly string[],
): Match[] {
  refuseTogether(options, "once", "once each");
  const times = (word: string): number => options.filter((option) => option === word).length;
  const down = times("below") - times("above");
  const across = times("right") - times("left");
  const fold = foldFor(options.includes("ignore case"), options.includes("ignore blanks"));
  const matchers = patterns.map((pattern) => textMatcher(pattern, fold));
  const isOnceEach = options.includes("once each");
  const limit = options.includes("once") ? 1 : isOnceEach ? patterns.length : Infinity;
  const matches: Match[] = [];
  const firstFit = (text: string): number => {
    for (let at = 0; at < matchers.length; at++) if (matchers[at](text)) return at;
    return -1;
  };
  const searched = listed ?? sequence(0, source.columns.length - 1);
  const cells = searched.map((column) => columnAt(source, column));
  const mayFitNumbers = patterns.some((pattern) => /[\d*?&#]/.test(toText(pattern)));
  // A number is printed only if a pattern could fit it.
  const numbers =
    patterns.some(isWildcard) || fold ? undefined : new Set(patterns.map((pattern) => Number(toText(pattern))));
  const memos = cells.map(() => new TextMemo<number>(rows?.length ?? source.length));
  const patternAt = (index: number, row: number): number => {
    const number = cells[index].exactNumber(row);
    if (number === number)
      return mayFitNumbers && numbers?.has(number) !== false ? firstFit(cells[index].text(row)) : -1;
    const known = isOnceEach ? undefined : memos[index].get(cells[index], row);
    if (known !== undefined) return known;
    const pattern = firstFit(cells[index].text(row));
    memos[index].set(cells[index], row, pattern);
    return pattern;
  };
  const visit = (row: number): boolean => {
    const width = listed ? listed.length : source.width(row);
    for (let index = 0; index < width; index++) {
      const pattern = patternAt(index, row);
      const column = searched[index] + across;
      if (pattern < 0 || row + down < 1 || column < 0) continue;
      if (isOnceEach) matchers[pattern] = () => false;
      if (matches.push({ row: row + down, column, pattern }) >= limit) return false;
    }
    return true;
  };
  const keysIn = (column: number): Key[] =>
    patterns.map((pattern) => [pattern instanceof Soft ? pattern : toText(pattern), fold && {}, column]);
  if (rows) rows.every(visit);
  else seekRows(source, searched.length * patterns.length <= MOST_KEYS ? searched.flatMap(keysIn) : undefined, visit);
  return matches;
}

interface Verb {
  readonly summary: string;
  readonly returns: "set" | "numeral";
  /** The parameters after the patterns; the options come last. */
  readonly parameters: readonly Parameter[];
  finish(target: Table, matches: Match[], patterns: ValueSet, args: unknown[]): ValueSet | number;
}

const searchOptions = optional(keywords("options", "option", OPTIONS), []);

const FIND: Verb = {
  summary: "The row and column of each cell that fits a pattern",
  returns: "set",
  parameters: [searchOptions],
  finish: (_source, matches) => matches.map(({ row, column }) => [row, column]),
};

const READ: Verb = {
  summary: "The cells that fit a pattern, or their neighbours",
  returns: "set",
  parameters: [searchOptions],
  finish: (source, matches) => matches.map(({ row, column }) => source.value(row, column)),
};

const REPLACE: Verb = {
  summary: "Replaces the cells that fit a pattern, or their neighbours",
  returns: "numeral",
  parameters: [setOrValue("new values"), optional(keywords("options", "option", [...OPTIONS, "append", "strip"]), [])],
  finish(target, matches, patterns, args) {
    const [values, options] = args as [ValueSet, string[]];
    refuseTogether(options, "append", "strip");
    if (values.length !== 1 && values.length !== patterns.length) {
      throw badCall(`There are ${patterns.length} patterns, but ${values.length} new values.`);
    }
    for (let at = 0; at < matches.length; at++) {
      const { row, column, pattern } = matches[at];
      const value = values[pattern % values.length];
      target.set(row, column, options.length > 0 ? edited(target.text(row, column), value, options) : value);
    }
    return matches.length;
  },
};

/** The name says whether a row selector and a list of columns come before the patterns. */
function cellSearch(name: string, verb: Verb): Builtin {
  const hasColumns = name.endsWith(" in columns");
  const parameters: Parameter[] = [
    ...(hasColumns ? [columns("columns")] : []),
    setOrValue("patterns"),
    ...verb.parameters,
  ];
  const summary = `${verb.summary}${hasColumns ? ", in the given columns" : ""}.`;
  const search = (target: Table, rows: Int32Array | undefined, args: unknown[]): ValueSet | number => {
    const listed = hasColumns ? resolveColumns(target, args.shift() as Value) : undefined;
    const patterns = args.shift() as ValueSet;
    const matches = matchCells(target, rows, listed, patterns, args.at(-1) as string[]);
    return verb.finish(target, matches, patterns, args);
  };
  const declaration = {
    name,
    summary,
    parameters,
    returns: verb.returns,
    tableSteps: name.includes("replace") ? [{ does: "writes" } as const] : [],
  };
  return name.includes(" rows")
    ? overRows("selected rows", { ...declaration, reachesHeader: true }, (_rt, target, rows, ...args) =>
        search(target, rows, args),
      )
    : builtin({ ...declaration, parameters: [table("table"), ...parameters] }, (_rt, target, ...args) =>
        search(target, undefined, args),
      );
}

export const tableFindCells = cellSearch("table find cells", FIND);
export const tableFindCellsInColumns = cellSearch("table find cells in columns", FIND);
export const tableFindCellsSelectedRows = cellSearch("table find cells selected rows", FIND);
export const tableFindCellsSelectedRowsInColumns = cellSearch("table find cells selected rows in columns", FIND);
export const tableReadCells = cellSearch("table read cells", READ);
export const tableReadCellsInColumns = cellSearch("table read cells in columns", READ);
export const tableReadCellsSelectedRows = cellSearch("table read cells selected rows", READ);
export const tableReadCellsSelectedRowsInColumns = cellSearch("table read cells selected rows in columns", READ);
export const tableReplaceCells = cellSearch("table replace cells", REPLACE);
export const tableReplaceCellsInColumns = cellSearch("table replace cells in columns", REPLACE);
export const tableReplaceCellsSelectedRows = cellSearch("table replace cells selected rows", REPLACE);
export const tableReplaceCellsSelectedRowsInColumns = cellSearch(
  "table replace cells selected rows in columns",
  REPLACE,
);
// The manual lists these spellings and uses the others.
export const tableFindCellsSeletedRows = cellSearch("table find cells seleted rows", FIND);
export const tableReadCellsSeletedRows = cellSearch("table read cells seleted rows", READ);
export const tableReplaceCellsSeletedRows = cellSearch("table replace cells seleted rows", REPLACE);
