import { badCall } from "../../../errors/argument.js";
import { entryFor, isNoColumns, requireAsMany, requireDistinct } from "../../../tables/access/column-arguments.js";
import { resolveColumns } from "../../../tables/access/specifiers.js";
import { warnOfTotalsRow } from "../../../tables/doubts/totals-row.js";
import { warnOfTextOrder } from "../../../tables/doubts/text-order.js";
import { warnOfLookalikes } from "../../../tables/doubts/lookalike-keys.js";
import { checkShape, columnAt, copyCell } from "../../../tables/edit/columns.js";
import { resultTable } from "../../../tables/edit/lifecycle.js";
import { firstRows } from "../../../tables/kernels/groups.js";
import { groupsOfPairs } from "../../../tables/kernels/keys.js";
import { rowRun, picked } from "../../../tables/kernels/row-lists.js";
import type { Column } from "../../../tables/storage/column.js";
import { Table } from "../../../tables/storage/table.js";
import type { Value } from "../../../values/value.js";
import type { Builtin } from "../../declare/builtin.js";
import { columns, optional, string } from "../../declare/parameters.js";
import { needs } from "../../declare/table-steps.js";
import { overRows, type RowScope } from "../shared/families.js";
import { keywords } from "../shared/options.js";
import { ADDED_ACTIONS, checkSummarized, SUMMARIZING_ACTIONS } from "./actions.js";
import { ADDED_DEFAULTS, attributes, DEFAULTS, type Attributes } from "./attributes.js";
import { breakDown, type Axis } from "./axis.js";

interface Measure {
  readonly column: Column;
  readonly action: string;
}

interface Breakdown extends Axis {
  readonly headers: readonly string[];
}

/** Writes the header rows and the labels on the left. Returns the row and column at which the figures start. */
function writeFrame(
  summary: Table,
  down: Breakdown,
  across: Breakdown,
  measures: readonly Measure[],
  given: Attributes,
): [top: number, left: number] {
  const joinIf = (isSingle: boolean | undefined, labels: readonly string[]): readonly string[] =>
    isSingle && labels.length > 0 ? [labels.join(given["header separator"])] : labels;
  const names = given["data names"];
  const hasActionHeader = given["action header"] ?? (measures.length > 1 && names.length === 0);
  // With no other header row, the figures would have no header at all.
  const hasDataHeader =
    (given["data header"] ?? (measures.length > 1 || names.length > 0)) ||
    (across.headers.length === 0 && !hasActionHeader);
  const stack = (labels: readonly string[], data: string, action: string): readonly string[] =>
    joinIf(given["single horizontal header"], [
      ...labels,
      ...(hasDataHeader ? [data] : []),
      ...(hasActionHeader ? [action] : []),
    ]);
  const showsLevels = given["subtotal levels"];
  const withLevel = (labels: readonly string[], level: Value): Value[] => [...labels, ...(showsLevels ? [level] : [])];

  const corner = withLevel(joinIf(given["single vertical header"], down.headers), "Level");
  const captions = withLevel(stack(across.headers, given["data label"], given["action label"]), "");
  const captionColumns = given["caption column"] ? [captions] : [];
  const [top, left] = [captions.length, corner.length + captionColumns.length];
  const width = left + across.lines.length * measures.length;
  checkShape(top + down.lines.length, width);
  for (let row = 0; row < top + down.lines.length; row++) summary.extendRow(row, width);
  corner.forEach((label, column) => summary.set(0, column, label));
  if (showsLevels) summary.set(top - 1, corner.length - 1, "Level");
  const headerColumns = across.lines.flatMap(({ labels, level }) =>
    measures.map(({ column, action }, at) => withLevel(stack(labels, names[at] ?? column.text(0), action), level)),
  );
  [...captionColumns, ...headerColumns].forEach((cells, offset) =>
    cells.forEach((cell, row) => summary.set(row, corner.length + offset, cell)),
  );
  down.lines.forEach(({ labels, level }, line) => {
    const cells = withLevel(joinIf(given["single vertical header"], labels), level);
    cells.forEach((cell, column) => summary.set(top + line, column, cell));
  });
  return [top, left];
}

function summarize(
  rows: Int32Array,
  down: Breakdown,
  across: Breakdown,
  measures: readonly Measure[],
  given: Attributes,
): Table {
  const summary = new Table("");
  const [top, left] = writeFrame(summary, down, across, measures, given);
  // The figures of all layers are unions of these.
  const finest = across.groups.count === 1 ? down.groups : groupsOfPairs(down.groups, across.groups);
  const samples = firstRows({ ...finest, rows: rowRun(0, rows.length) });
  for (const rowLayer of down.layers) {
    for (const columnLayer of across.layers) {
      const rowLines = picked(rowLayer, picked(down.groups.groupOf, samples));
      const columnLines = picked(columnLayer, picked(across.groups.groupOf, samples));
      const cells = groupsOfPairs(
        { rows: samples, groupOf: rowLines, count: down.lines.length },
        { groupOf: columnLines, count: across.lines.length },
      );
      const groupOf = cells.count === finest.count ? finest.groupOf : picked(cells.groupOf, finest.groupOf);
      const groups = { rows, groupOf, count: cells.count, isInOrder: true };
      const [rowOf, columnOf] = [rowLines, columnLines].map((lines) => firstRows({ ...cells, rows: lines }));
      measures.forEach(({ column, action }, offset) => {
        const results = SUMMARIZING_ACTIONS.get(action)!(column, groups, given["data separator"]);
        for (let group = 0; group < groups.count; group++) {
          copyCell(summary, top + rowOf[group], left + columnOf[group] * measures.length + offset, results, group);
        }
      });
    }
  }
  return summary;
}

/** Whether a row counts in a figure together with others, as every row does in a grand total. */
function isAddedUp(row: number, ...axes: Axis[]): boolean {
  const { rows } = axes[0].groups;
  const own = rows.indexOf(row);
  const share = (at: number): boolean =>
    axes.every(({ groups: { groupOf }, layers }) => layers.length > 1 || groupOf[at] === groupOf[own]);
  return rows.some((_, at) => at !== own && share(at));
}

function summarizer(name: string, scope: RowScope): Builtin {
  return overRows(
    scope,
    {
      name,
      summary: "Makes a pivot table, with subtotals on request.",
      parameters: [
        string("new table"),
        columns("data columns"),
        optional(keywords("actions", "summarizing action", [...SUMMARIZING_ACTIONS.keys()]), []),
        optional(columns("vertical breakdown"), []),
        optional(columns("horizontal breakdown"), []),
        optional(attributes("attributes"), DEFAULTS),
      ],
      returns: "boolean",
      tableSteps: [...needs("data columns"), { does: "makes", table: "new table" }],
      addedWords: {
        argument: scope === "all rows" ? [3, 6] : [4, 7],
        words: [...ADDED_ACTIONS, ...Object.keys(ADDED_DEFAULTS)],
      },
    },
    (rt, source, rows, newName, dataSpecifier, actions, verticalSpecifier, horizontalSpecifier, given) => {
      const [data, vertical, horizontal] = [dataSpecifier, verticalSpecifier, horizontalSpecifier].map((specifier) =>
        isNoColumns(specifier) ? [] : resolveColumns(source, specifier),
      );
      if (data.length === 0) throw badCall("At least one data column is needed.");
      const { length: named } = given["data names"];
      if (named > 0) requireAsMany("data names", named, "data columns", data.length);
      requireDistinct(source, [...new Set(data), ...vertical, ...horizontal]);
      const breakdownBy = (listed: readonly number[], subtotals: number): Breakdown => {
        const cells = listed.map((column) => columnAt(source, column));
        const axis = breakDown(cells, rows, subtotals, given);
        warnOfTextOrder(rt, source.name, cells, axis.samples, axis.order, true);
        return { ...axis, headers: listed.map((column) => source.text(0, column)) };
      };
      const measures = data.map((column, index) => ({
        column: columnAt(source, column),
        action: entryFor(actions, index, "sum"),
      }));
      for (const { column, action } of measures) checkSummarized(rt, source.name, column, rows, action);
      warnOfLookalikes(rt, [[source, [...vertical, ...horizontal], rows]]);
      const down = breakdownBy(vertical, given["vertical subtotals"]);
      const across = breakdownBy(horizontal, given["horizontal subtotals"]);
      for (const { column, action } of measures) {
        if (/^(sum|average)/.test(action))
          warnOfTotalsRow(rt, source, column, rows, (row) => isAddedUp(row, down, across));
      }
      const summary = summarize(rows, down, across, measures, given);
      resultTable(rt, newName).replace(summary.columns, summary.shape, summary.length);
      return rows.length > 0;
    },
  );
}

export const tableSummarize = summarizer("table summarize", "all rows");
export const tableSummarizeSelectedRows = summarizer("table summarize selected rows", "selected rows");
