import { builtin, type Builtin } from "../../declare/builtin.js";
import type { TableWalk } from "../../declare/effects.js";
import { expression, optional, statements, table } from "../../declare/parameters.js";
import type { Runtime } from "../../../run/runtime.js";
import type { TableContext } from "../../../tables/access/context.js";
import { forEachRow, rowProgress, rowTest, withRowLoop } from "../../../tables/access/selection.js";
import type { Table } from "../../../tables/storage/table.js";

/** The words of a function's name say how it goes through the rows. */
interface Walk {
  readonly firstRow: number;
  readonly isUpward: boolean;
}

function walkOf(name: string): Walk {
  return { firstRow: name.includes(" all ") ? 0 : 1, isUpward: name.includes(" up") };
}

const declared = ({ firstRow, isUpward }: Walk, more: Partial<TableWalk>): TableWalk => ({
  over: "rows",
  withHeaderRow: firstRow === 0,
  isUpward,
  ...more,
});

const describe = ({ firstRow, isUpward }: Walk): string =>
  `${isUpward ? ", from the bottom up" : ""}${firstRow === 0 ? ", the header row included" : ""}.`;

function forEachRowUp(rt: Runtime, context: TableContext, lastRow: number, visit: () => void): void {
  const { length } = context.table;
  const meter = rowProgress(rt, context);
  try {
    for (let row = length - 1; row >= lastRow; row = Math.min(row, context.table.length) - 1) {
      meter.update(length - row);
      context.row = row;
      visit();
    }
  } finally {
    meter.done();
  }
}

/** Counts the rows for which the visitor is true. */
function walkRows(rt: Runtime, target: Table, walk: Walk, visitor: (context: TableContext) => () => boolean): number {
  return withRowLoop(rt, target, walk.firstRow, (context) => {
    const visit = visitor(context);
    let count = 0;
    const countRow = (): void => {
      if (visit()) count++;
    };
    if (walk.isUpward) forEachRowUp(rt, context, walk.firstRow, countRow);
    else forEachRow(rt, context, walk.firstRow, countRow);
    return count;
  });
}

function everyRow(name: string, { takesJumps }: Partial<TableWalk> = {}): Builtin {
  const walk = walkOf(name);
  return builtin(
    {
      name,
      summary: `Runs statements for each row${describe(walk)}`,
      parameters: [table("table"), statements("statements")],
      returns: "numeral",
      tableSteps: walk.firstRow === 0 ? [{ does: "visits", mayBeHeaderRow: true }] : [],
      walks: declared(walk, { takesJumps }),
    },
    (rt, target, run) =>
      walkRows(rt, target, walk, () => () => {
        run();
        return true;
      }),
  );
}

const SELECTIONS = {
  selected: { phrase: "each selected row", decide: (test: () => boolean) => test },
  start: {
    phrase: "each row from the first selected one on",
    decide(test: () => boolean) {
      let hasStarted = false;
      return () => (hasStarted ||= test());
    },
  },
  stop: {
    phrase: "each row before the first selected one",
    decide(test: () => boolean) {
      let hasStopped = false;
      return () => !(hasStopped ||= test());
    },
  },
};

function someRows(name: string, selection: keyof typeof SELECTIONS, { takesJumps }: Partial<TableWalk> = {}): Builtin {
  const walk = walkOf(name);
  const { phrase, decide } = SELECTIONS[selection];
  return builtin(
    {
      name,
      summary: `Runs statements for ${phrase}${describe(walk)}`,
      parameters: [table("table"), expression("rows"), statements("statements"), optional(statements("otherwise"))],
      returns: "numeral",
      tableSteps: walk.firstRow === 0 ? [{ does: "visits", mayBeHeaderRow: true }] : [],
      walks: declared(walk, { takesJumps, latches: selection === "selected" ? undefined : selection }),
    },
    (rt, target, selector, run, otherwise) =>
      walkRows(rt, target, walk, (context) => {
        const applies = decide(rowTest(context, selector));
        return () => {
          const isSelected = applies();
          if (isSelected) run();
          else otherwise?.();
          return isSelected;
        };
      }),
  );
}

export const tableProcess = everyRow("table process", { takesJumps: true });
export const tableProcessRows = everyRow("table process rows");
export const tableProcessRowsUp = everyRow("table process rows up");
export const tableProcessAllRows = everyRow("table process all rows");
export const tableProcessAllRowsUp = everyRow("table process all rows up");
export const tableProcessSelectedRows = someRows("table process selected rows", "selected", { takesJumps: true });
export const tableProcessSelectedRowsUp = someRows("table process selected rows up", "selected");
export const tableProcessAllSelectedRows = someRows("table process all selected rows", "selected");
export const tableProcessAllSelectedRowsUp = someRows("table process all selected rows up", "selected");
export const tableProcessRowsStart = someRows("table process rows start", "start");
export const tableProcessRowsUpStart = someRows("table process rows up start", "start");
export const tableProcessAllRowsStart = someRows("table process all rows start", "start");
export const tableProcessAllRowsUpStart = someRows("table process all rows up start", "start");
export const tableProcessRowsStop = someRows("table process rows stop", "stop");
export const tableProcessRowsUpStop = someRows("table process rows up stop", "stop");
export const tableProcessAllRowsStop = someRows("table process all rows stop", "stop");
export const tableProcessAllRowsUpStop = someRows("table process all rows up stop", "stop");
