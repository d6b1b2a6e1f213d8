import { badCall } from "../../../errors/argument.js";
import type { Runtime } from "../../../run/runtime.js";
import { optionalColumns, requireAsMany } from "../../../tables/access/column-arguments.js";
import { pickRows } from "../../../tables/access/selection.js";
import { addMissingHeader, resolveColumns } from "../../../tables/access/specifiers.js";
import { writableColumn } from "../../../tables/edit/columns.js";
import type { Strategy } from "../../../tables/kernels/matches.js";
import type { Column } from "../../../tables/storage/column.js";
import type { Table } from "../../../tables/storage/table.js";
import type { Value, ValueSet } from "../../../values/value.js";
import { builtin, type Builtin } from "../../declare/builtin.js";
import {
  columns,
  expression,
  optional,
  table,
  type ExpressionPiece,
  type Parameter,
} from "../../declare/parameters.js";
import { adds, needs } from "../../declare/table-steps.js";
import { feedbackColumns, giveFeedback } from "./feedback.js";
import type { OperationName, Verb } from "./operations.js";
import { outputCells, outputColumns, ROW_NUMBER } from "./outputs.js";
import { matchCount, withoutMisses, type Placement } from "./placement.js";
import { findEqual, type Finder } from "./search.js";
import { overwriteColumn, type ChangeListener, type Transfer } from "./transfer.js";

/** The columns of one call, and how they are to be joined. */
export interface Job {
  readonly verb: Verb;
  readonly addsAtEnd: boolean;
  readonly target: Table;
  readonly destinations: readonly number[];
  readonly lookup: Table;
  readonly sources: readonly Column[];
  readonly names: readonly OperationName[];
}

/** What the verbs other than "lookup" add. It is handed in, so that a program that only looks up need not carry it. */
export interface Combining {
  readonly parameter: Parameter;
  place(rt: Runtime, job: Job, found: Placement): Placement;
  transfer(transfer: Transfer, placement: Placement, onChange?: ChangeListener): void;
}

interface Variant extends Strategy {
  readonly combining: Combining | undefined;
  readonly verb: Verb;
  readonly find: Finder;
  readonly ignoresCase: boolean;
  readonly addsAtEnd: boolean;
}

type Tables = [target: Table, input: Value, destination: Value, lookup: Table, search: Value, output: Value];
type Options = [names: readonly OperationName[], selector: ExpressionPiece | undefined, feedback: ValueSet];

function join(rt: Runtime, variant: Variant, tables: Tables, [names, selector, feedback]: Options): number {
  const [target, input, destination, lookup, search, output] = tables;
  const { verb, combining } = variant;
  const rows = pickRows(rt, target, selector);
  const [inputs, searched] = [resolveColumns(target, input), resolveColumns(lookup, search)];
  if (inputs.length === 0) throw badCall("At least one input column is needed.");
  requireAsMany("input columns", inputs.length, "search columns", searched.length);
  const outputs = outputColumns(lookup, output);
  const destinations = optionalColumns(target, destination, addMissingHeader);
  requireAsMany("destination columns", destinations.length, "output columns", outputs.length);

  const found = withoutMisses(rows, variant.find(rt, { ...variant, target, rows, inputs, lookup, searched }));
  const sources = outputCells(lookup, outputs, target);
  const placement = combining?.place(rt, { ...variant, target, destinations, lookup, sources, names }, found) ?? found;
  const transfer = combining?.transfer ?? overwriteColumn;
  const listenerFor = giveFeedback(
    feedback,
    { table: lookup, headers: outputs.map((column) => (column === ROW_NUMBER ? "#row" : lookup.text(0, column))) },
    { table: target, headers: destinations.map((column) => target.text(0, column)) },
    placement,
  );
  destinations.forEach((column, position) => {
    const to = writableColumn(target, column, placement.rows);
    transfer({ verb, from: sources[position], to, name: names[position] }, placement, listenerFor(position));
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
export function joiner(name: string, find: Finder = findEqual, combining?: Combining): Builtin {
  const verb = name.split(" ")[1] as Verb;
  const isFast = name.includes(" fast");
  const variant: Variant = {
    verb,
    find,
    combining,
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
        ...(combining ? [combining.parameter] : []),
        optional(expression("rows")),
        optional(feedbackColumns, []),
      ],
      returns: "numeral",
      tableSteps: [
        ...needs("input columns"),
        { does: "needs", columns: "search columns", table: "lookup table" },
        { does: "needs", columns: "output columns", table: "lookup table" },
        ...adds("destination columns"),
        { does: "writes", row: "feedback columns" },
        { does: "writes", row: "feedback columns", table: "lookup table" },
      ],
      joins: true,
      reaches: find === findEqual ? undefined : "code",
    },
    (rt, ...args: unknown[]) => {
      const options = combining ? args.slice(6) : [[], ...args.slice(6)];
      return join(rt, variant, args.slice(0, 6) as Tables, options as Options);
    },
  );
}
