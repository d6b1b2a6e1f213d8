import { checkSize } from "../../../errors/limits.js";
import { progress } from "../../../host/console/progress.js";
import type { TableContext } from "../../../tables/access/context.js";
import { withContext } from "../../../tables/access/selection.js";
import { columnAt, columnsAt } from "../../../tables/edit/columns.js";
import { perDistinctText, groupAlike } from "../../../tables/kernels/distinct.js";
import type { Groups } from "../../../tables/kernels/groups.js";
import { KeyIndex } from "../../../tables/kernels/keys.js";
import { keepingRows } from "../../../tables/kernels/matches.js";
import { dataRows, rowRange } from "../../../tables/kernels/row-lists.js";
import type { Column } from "../../../tables/storage/column.js";
import type { Table } from "../../../tables/storage/table.js";
import type { Value } from "../../../values/value.js";
import { boundsOfRules, groupByBand } from "../shared/number-bands.js";
import { RuleSieve } from "../shared/rule-sieve.js";
import { columnRules, currentValue, firstBrokenRule, isExpressionRule } from "../shared/rules.js";
import type { Finder, Search } from "./search.js";

const hasExpressions = (table: Table, columns: readonly number[]): boolean =>
  dataRows(table).some((row) => columns.some((column) => isExpressionRule(table.text(row, column))));

/** The lookup rows to try for a target row are those of two ascending lists. */
interface Candidates {
  readonly unsifted: readonly number[];
  /** The lookup rows that need no test, where a string has them among its sifted ones. */
  readonly decided: readonly boolean[];
  siftedFor(row: number): readonly number[];
}

// Only the first column is sifted, so that rules are tested in the same order as without a sieve.

function siftRules({ lookup, searched, ignoresCase }: Search, inputOf: (row: number) => Value): Candidates {
  const sieve = new RuleSieve(ignoresCase);
  for (let row = 1; row < lookup.length; row++) sieve.add(row, lookup.text(row, searched[0]));
  return {
    unsifted: sieve.unsifted,
    decided: searched.length === 1 ? sieve.decided : [],
    siftedFor: (row) => sieve.candidates(inputOf(row)),
  };
}

function siftValues({ target, rows, inputs, lookup, searched, ignoresCase }: Search): Candidates {
  const sieve = new RuleSieve(ignoresCase);
  const { ids, results: texts } = perDistinctText(columnAt(target, inputs[0]), rowRange(0, target.length), String);
  for (const id of Int32Array.from(new Set(rows.map((row) => ids[row]))).sort()) sieve.add(id, texts[id]);
  const all = Array.from(dataRows(lookup));
  const candidates = texts.map((): number[] => []);
  for (const row of all) for (const id of sieve.candidates(lookup.value(row, searched[0]))) candidates[id].push(row);
  for (const id of sieve.unsifted) candidates[id] = all;
  return { unsifted: [], decided: [], siftedFor: (row) => candidates[ids[row]] };
}

const hasNumbers = ({ kind }: Column): boolean => kind === "numbers" || kind === "mixed";

/** So few rules are tested faster than a number that was seen before is found. */
const FEW_RULES = 8;

/**
 * Rows in one group have the same texts, though for one column not all such rows need be in one group. Undefined where
 * grouping would save nothing.
 */
function rowsAlike(columns: readonly Column[], rows: Int32Array, rules: number): Groups | undefined {
  if (columns.length > 1) return new KeyIndex(columns, rows);
  return rules <= FEW_RULES && hasNumbers(columns[0]) ? undefined : groupAlike(columns[0], rows);
}

/** Numbers between the same two bounds of the rules find the same. */
function numbersAlike({ target, rows, inputs, lookup, searched }: Search): Groups | undefined {
  const column = columnAt(target, inputs[0]);
  if (inputs.length > 1 || !target.settings.readNumerals || !hasNumbers(column)) return undefined;
  if (rows.length < lookup.length) return undefined;
  const bounds = boundsOfRules(lookup, searched[0]);
  return bounds && groupByBand(column, rows, bounds);
}

/** Reads one column's cell once for all the rules that test it. */
function readingOnce(table: Table, column: number): (row: number) => Value {
  let [lastRow, value]: [number, Value] = [-1, null];
  return (row) => (row === lastRow ? value : (value = table.value((lastRow = row), column)));
}

function findByRules(rulesAreIn: "lookup" | "target"): Finder {
  const isSmart = rulesAreIn === "lookup";
  return (rt, search) => {
    const { target, rows, inputs, lookup, searched, ignoresCase, takes, isOnce } = search;
    const [ruleTable, ruleColumns] = isSmart ? [lookup, searched] : [target, inputs];
    const [valueTable, valueColumns] = isSmart ? [target, inputs] : [lookup, searched];
    // An expression may look at other cells, or change them.
    const isPlain = !hasExpressions(ruleTable, ruleColumns);
    const readers = valueColumns.map((column) => readingOnce(valueTable, column));
    const rules = ruleColumns.map((column, at) =>
      columnRules(rt, ruleTable, column, ignoresCase, isPlain ? ({ row }) => readers[at](row) : currentValue),
    );
    const end = lookup.length;
    // The last row of a table of rules is the default, which is never used up.
    const defaultRow = isSmart && takes === "first" ? end - 1 : -1;
    const isTaken = new Uint8Array(end);
    // Rows with the same input find the same, unless rows are used up.
    const alike =
      isPlain && !isOnce
        ? ((isSmart ? numbersAlike(search) : undefined) ?? rowsAlike(columnsAt(target, inputs), rows, end))
        : undefined;
    const firstAlike = new Int32Array(alike?.count ?? 0).fill(-1);
    const { unsifted, decided, siftedFor } = isSmart ? siftRules(search, readers[0]) : siftValues(search);
    const starts = new Int32Array(rows.length);
    const counts = new Int32Array(rows.length);
    const members: number[] = [];
    const meter = progress(rt, `Looking up ${lookup.name}`, rows.length * end);

    const addMatches = (context: TableContext, row: number): void => {
      const sifted = siftedFor(row);
      for (let next = 0, nextUnsifted = 0; next < sifted.length || nextUnsifted < unsifted.length;) {
        const isSifted =
          nextUnsifted === unsifted.length || (next < sifted.length && sifted[next] < unsifted[nextUnsifted]);
        const candidate = isSifted ? sifted[next++] : unsifted[nextUnsifted++];
        context.row = isSmart ? row : candidate;
        if (isTaken[candidate]) continue;
        const isDecided = isPlain && decided[candidate] === true && typeof readers[0](row) === "string";
        if (!isDecided && firstBrokenRule(rules, isSmart ? candidate : row, context, valueColumns) >= 0) continue;
        members.push(candidate);
        if (isOnce && candidate !== defaultRow) isTaken[candidate] = 1;
        if (takes !== "all") break;
      }
    };

    const searchAll = (context: TableContext): void => {
      for (let index = 0; index < rows.length; index++) {
        if (index % 256 === 0) meter.update(index * end);
        if (alike && firstAlike[alike.groupOf[index]] < 0) firstAlike[alike.groupOf[index]] = index;
        const model = alike ? firstAlike[alike.groupOf[index]] : index;
        starts[index] = model < index ? starts[model] : checkSize("matches", members.length);
        if (model === index) addMatches(context, rows[index]);
        counts[index] = model < index ? counts[model] : members.length - starts[index];
      }
    };

    try {
      keepingRows([target, lookup], () => withContext(rt, valueTable, 1, undefined, searchAll));
    } finally {
      meter.done();
    }
    return { starts, counts, members: new Int32Array(members) };
  };
}

export const findByLookupRules = findByRules("lookup");
export const findByTargetRules = findByRules("target");
