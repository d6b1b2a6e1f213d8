import { warnOfNumberKeys } from "../../../tables/doubts/number-keys.js";
import { warnOfLookalikes } from "../../../tables/doubts/lookalike-keys.js";
import type { Runtime } from "../../../run/runtime.js";
import { columnsAt } from "../../../tables/edit/columns.js";
import { KeyIndex } from "../../../tables/kernels/keys.js";
import { candidateRows, matchGroups, type Matches, type Strategy } from "../../../tables/kernels/matches.js";
import type { Table } from "../../../tables/storage/table.js";
import { lowerCase } from "../../../values/letter-case.js";

export interface Search extends Strategy {
  readonly target: Table;
  readonly rows: Int32Array;
  readonly inputs: readonly number[];
  readonly lookup: Table;
  readonly searched: readonly number[];
  readonly ignoresCase: boolean;
}

/** Finds the lookup rows of each of the target's `rows`. */
export type Finder = (rt: Runtime, search: Search) => Matches;

export const findEqual: Finder = (rt, search) => {
  const { target, rows, inputs, lookup, searched, ignoresCase } = search;
  const columns = columnsAt(target, inputs);
  const most = search.takes === "first" ? rows.length : Infinity;
  const candidates = candidateRows(rt, lookup, searched, { columns, rows, most, ignoresCase });
  const fold = ignoresCase ? lowerCase : undefined;
  warnOfLookalikes(
    rt,
    [
      [target, inputs, rows],
      [lookup, searched, candidates],
    ],
    fold,
  );
  warnOfNumberKeys(rt, [target, inputs, rows], [lookup, searched]);
  const index = new KeyIndex(columnsAt(lookup, searched), candidates, fold);
  return matchGroups(index, index.find(columns, rows), search);
};
