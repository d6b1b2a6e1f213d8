import type { Builtin } from "../../declare/builtin.js";
import { columns, inputType, numeral, optional } from "../../declare/parameters.js";
import { adds, needs } from "../../declare/table-steps.js";
import { oneColumn } from "../../../tables/access/column-arguments.js";
import { warnOfTextOrder } from "../../../tables/doubts/text-order.js";
import { columnAt, writableColumn } from "../../../tables/edit/columns.js";
import { overRows, type RowScope } from "../shared/families.js";
import { sortedPositions } from "../../../tables/kernels/sort-keys.js";
import { sortingOptions, sortKey } from "../shared/sorting-options.js";
import { addMissingHeader, resolveColumns } from "../../../tables/access/specifiers.js";
import { toText } from "../../../values/text.js";

/** The rank, from 0, of the row sorted to `place` in the `tie`th run of equal rows, from `first` to `last`. */
type Scheme = (place: number, first: number, last: number, tie: number) => number;

const byPlace: Scheme = (place) => place;
const byTie: Scheme = (_place, _first, _last, tie) => tie;

/** Each is named after the ranks that it gives to two equal rows and a third. */
const SCHEMES = new Map<string, Scheme>([
  ["123", byPlace],
  ["213", (place, first, last) => first + last - place],
  ["112", byTie],
  ["113", (_place, first) => first],
  ["223", (_place, _first, last) => last],
]);

const scheme = inputType("123, 213, 112, 113 or 223", (value) => SCHEMES.get(toText(value)));

function ranker(name: string, scope: RowScope): Builtin {
  return overRows(
    scope,
    {
      name,
      summary: "Writes each row's place in a sorting order to a column, and returns the next free rank.",
      parameters: [
        columns("rank column"),
        columns("columns"),
        optional(sortingOptions, []),
        optional(scheme("scheme"), byPlace),
        optional(numeral("first rank"), 1),
      ],
      returns: "numeral",
      tableSteps: [...adds("rank column"), ...needs("columns")],
    },
    (rt, target, rows, destination, specifier, options, rankOf, start) => {
      const compared = resolveColumns(target, specifier).map((column) => columnAt(target, column));
      const key = sortKey(rt, target.name, compared, rows, options);
      const order = sortedPositions(
        key.map((word) => word.slice()),
        rows.length,
      );
      if (options.length === 0) warnOfTextOrder(rt, target.name, compared, rows, order);
      const ranks = writableColumn(target, oneColumn(target, destination, addMissingHeader), rows);
      const isTied = (place: number): boolean => key.every((word) => word[order[place]] === word[order[place + 1]]);
      let ties = 0;
      for (let first = 0, last = 0; first < order.length; first = ++last, ties++) {
        while (last + 1 < order.length && isTied(last)) last++;
        for (let place = first; place <= last; place++) {
          ranks.setNumber(rows[order[place]], start + rankOf(place, first, last, ties));
        }
      }
      return start + (rankOf === byTie ? ties : rows.length);
    },
  );
}

export const tableRankRows = ranker("table rank rows", "all rows");
export const tableRankSelectedRows = ranker("table rank selected rows", "selected rows");
