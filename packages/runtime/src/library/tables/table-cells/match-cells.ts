import type { Builtin } from "../../declare/builtin.js";
import { columns, optional, setOrValue, type Parameter } from "../../declare/parameters.js";
import { badCall } from "../../../errors/argument.js";
import { overRows } from "../shared/families.js";
import { keywords, refuseTogether } from "../shared/options.js";
import { foldFor, textMatcher } from "../../../tables/patterns.js";
import { resolveColumns } from "../../../tables/specifiers.js";
import type { Table } from "../../../tables/table.js";
import type { Value, ValueSet } from "../../../values/value.js";
import { edited } from "./edit-text.js";

const OPTIONS = ["above", "below", "left", "right", "once", "once each", "ignore case", "ignore blanks"];

interface Match {
  readonly row: number;
  readonly column: number;
  /** Which of the patterns it fits. */
  readonly pattern: number;
}

/** The matching cells in reading order, each moved as the options say. */
function matchCells(
  source: Table,
  rows: Int32Array,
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
  for (const row of rows) {
    const width = listed ? listed.length : source.width(row);
    for (let index = 0; index < width; index++) {
      const column = listed ? listed[index] : index;
      const text = source.text(row, column);
      const pattern = matchers.findIndex((fits) => fits(text));
      if (pattern < 0 || row + down < 1 || column + across < 0) continue;
      if (isOnceEach) matchers[pattern] = () => false;
      if (matches.push({ row: row + down, column: column + across, pattern }) >= limit) return matches;
    }
  }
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
    for (const { row, column, pattern } of matches) {
      target.set(row, column, edited(target.text(row, column), values[pattern % values.length], options));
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
  return overRows(
    name.includes(" rows") ? "selected rows" : "all rows",
    { name, summary, parameters, returns: verb.returns, reachesHeader: true },
    (_rt, target, rows, ...args) => {
      const listed = hasColumns ? resolveColumns(target, args.shift() as Value) : undefined;
      const patterns = args.shift() as ValueSet;
      const matches = matchCells(target, rows, listed, patterns, args.at(-1) as string[]);
      return verb.finish(target, matches, patterns, args);
    },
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
