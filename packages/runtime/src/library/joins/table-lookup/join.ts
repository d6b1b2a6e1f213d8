import { warnOfTextAsNumber } from "../../../tables/doubtful-numbers.js";
import { builtin, type Builtin } from "../../declare/builtin.js";
import { columns, expression, optional, table, type ExpressionPiece } from "../../declare/parameters.js";
import { badCall } from "../../../errors/argument.js";
import type { Runtime } from "../../../run/runtime.js";
import { Column, NUMBER } from "../../../tables/column.js";
import { optionalColumns, requireAsMany } from "../../../tables/column-arguments.js";
import { columnAt, writableColumn } from "../../../tables/columns.js";
import type { Strategy } from "../../../tables/row-matches.js";
import { rowRange } from "../../../tables/rows.js";
import { pickRows } from "../../../tables/selection.js";
import { addMissingHeader, isSymbol, resolveColumns } from "../../../tables/specifiers.js";
import type { Table } from "../../../tables/table.js";
import { toSet, type Value, type ValueSet } from "../../../values/value.js";
import { feedbackColumns, giveFeedback } from "./feedback.js";
import { isArithmetic, numberOf, operations, OPERATIONS, type Verb } from "./operations.js";
import { expandRows, foundRows, matchCount, withoutMisses } from "./placement.js";
import { findEqual, type Finder } from "./search.js";
import { transferColumn } from "./transfer.js";
import { cloneColumn } from "../../../tables/copy-column.js";

interface Variant extends Strategy {
  readonly verb: Verb;
  readonly find: Finder;
  readonly ignoresCase: boolean;
  readonly addsAtEnd: boolean;
}

type Tables = [target: Table, input: Value, destination: Value, lookup: Table, search: Value, output: Value];
type Options = [names: readonly (keyof typeof OPERATIONS)[], selector: ExpressionPiece | undefined, feedback: ValueSet];

const ROW_NUMBER = -1;

function outputColumns(lookup: Table, specifier: Value): number[] {
  const parts = toSet(specifier);
  if (!parts.some((part) => isSymbol(part, "#row"))) return optionalColumns(lookup, specifier);
  return parts.flatMap((part) => (isSymbol(part, "#row") ? ROW_NUMBER : resolveColumns(lookup, part)));
}

const rowNumbers = ({ length }: Table): Column =>
  new Column(new Uint32Array(length).fill(NUMBER), new Float64Array(rowRange(0, length)));

function join(rt: Runtime, variant: Variant, tables: Tables, [names, selector, feedback]: Options): number {
  const [target, input, destination, lookup, search, output] = tables;
  const { verb } = variant;
  const rows = pickRows(rt, target, selector);
  const [inputs, searched] = [resolveColumns(target, input), resolveColumns(lookup, search)];
  if (inputs.length === 0) throw badCall("At least one input column is needed.");
  requireAsMany("input columns", inputs.length, "search columns", searched.length);
  const outputs = outputColumns(lookup, output);
  const destinations = optionalColumns(target, destination, addMissingHeader);
  requireAsMany("destination columns", destinations.length, "output columns", outputs.length);

  const found = withoutMisses(rows, variant.find(rt, { ...variant, target, rows, inputs, lookup, searched }));
  // A table that looks itself up reads what it held before the call.
  const sources = outputs.map((column) => {
    if (column === ROW_NUMBER) return rowNumbers(lookup);
    return lookup === target ? cloneColumn(columnAt(lookup, column)) : columnAt(lookup, column);
  });
  names.forEach((name, position) => {
    if (!isArithmetic(name) || position >= destinations.length) return;
    warnOfTextAsNumber(rt, target.name, columnAt(target, destinations[position]), found.rows, numberOf);
    let isFound: Uint8Array | undefined;
    const matters = (row: number): boolean => (isFound ??= foundRows(found, lookup.length))[row] === 1;
    warnOfTextAsNumber(rt, lookup.name, sources[position], found.members, numberOf, matters);
  });
  const placement = verb === "expand" ? expandRows(target, found, variant.addsAtEnd) : found;
  const listenerFor = giveFeedback(
    feedback,
    { table: lookup, headers: outputs.map((column) => (column === ROW_NUMBER ? "#row" : lookup.text(0, column))) },
    { table: target, headers: destinations.map((column) => target.text(0, column)) },
    placement,
  );
  destinations.forEach((column, position) => {
    const to = writableColumn(target, column, placement.rows);
    const operation = OPERATIONS[names[position] ?? "overwrite"];
    transferColumn({ verb, from: sources[position], to, operation }, placement, listenerFor(position));
  });
  return matchCount(found);
}

const ACTIONS: Record<Verb, string> = {
  lookup: "Copies cells from each row's first match in another table",
  integrate: "Combines cells with those of each row's first match in another table",
  expand: "Repeats each row for every match in another table and combines their cells",
  digest: "Combines cells with those of all of each row's matches in another table",
};

const NOTES = {
  " smart": "the other table holds rules",
  " with rules": "the target holds rules",
  "expand fast": "new rows go to the end",
  "(lookup|integrate) fast": "each search starts at the previous match",
  " once": "no row is found twice",
  " ignore case": "case is ignored",
};

const notesOn = (name: string): string[] =>
  Object.entries(NOTES).flatMap(([words, note]) => (name.match(words) ? [note] : []));

/** The words of its name choose the variant. Every search for equal cells hashes, `top down` too. */
export function joiner(name: string, find: Finder = findEqual): Builtin {
  const verb = name.split(" ")[1] as Verb;
  const isFast = name.includes(" fast");
  const variant: Variant = {
    verb,
    find,
    takes: verb === "expand" || verb === "digest" ? "all" : isFast ? "resume" : "first",
    isOnce: name.includes(" once"),
    ignoresCase: name.includes(" ignore case"),
    addsAtEnd: isFast,
  };
  return builtin(
    {
      name,
      summary: `${[ACTIONS[verb], ...notesOn(name)].join("; ")}.`,
      parameters: [
        table("target table"),
        columns("input columns"),
        columns("destination columns"),
        table("lookup table"),
        columns("search columns"),
        columns("output columns"),
        ...(verb === "lookup" ? [] : [optional(operations, [])]),
        optional(expression("rows")),
        optional(feedbackColumns, []),
      ],
      returns: "numeral",
      joins: true,
      reaches: find === findEqual ? undefined : "code",
    },
    (rt, ...args: unknown[]) => {
      const options = verb === "lookup" ? [[], ...args.slice(6)] : args.slice(6);
      return join(rt, variant, args.slice(0, 6) as Tables, options as Options);
    },
  );
}
