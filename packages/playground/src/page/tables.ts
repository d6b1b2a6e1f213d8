import type { Remote } from "../calls.js";
import type { TableOutline } from "../protocol.js";
import type { Run } from "../worker/run.js";
import { counted, element, fill, notice } from "./dom.js";
import { grid } from "./grid.js";

const COLUMNS_AT_ONCE = 50;

export function rowChange({ rows, rowsBefore }: TableOutline): string {
  return `${rowsBefore === undefined ? "" : `${rowsBefore.toLocaleString("en")} → `}${counted(rows, "row")}`;
}

/** The tables after a step, or at the end: a button for each, and the grid of the chosen one. */
export function showTables(
  parent: HTMLElement,
  run: Remote<Run>,
  tables: readonly TableOutline[],
  preferred?: string,
  step?: number,
): void {
  if (tables.length === 0) return fill(parent, notice("There are no tables at this point."));
  const about = element("span", { className: "about" });
  const holder = element("div", { className: "fills" });
  const buttons = tables.map((table) =>
    element("button", { className: "chip", onclick: () => choose(table) }, table.name),
  );

  function choose(table: TableOutline): void {
    const { name, columns, removed } = table;
    buttons.forEach((button, at) => (button.ariaPressed = String(tables[at] === table)));
    const showFrom = (first: number): void => {
      const shown = Array.from({ length: Math.min(COLUMNS_AT_ONCE, columns - first) }, (_, at) => first + at);
      fill(holder, columns === 0 ? notice("This table is empty.") : grid(run, { name, step }, table, shown));
    };
    const pages = Array.from({ length: Math.ceil(columns / COLUMNS_AT_ONCE) }, (_, page) =>
      element(
        "option",
        {},
        `Columns ${page * COLUMNS_AT_ONCE + 1} to ${Math.min(columns, (page + 1) * COLUMNS_AT_ONCE)}`,
      ),
    );
    const pager = element("select", { ariaLabel: "Columns shown" }, ...pages);
    pager.onchange = () => showFrom(pager.selectedIndex * COLUMNS_AT_ONCE);
    fill(
      about,
      `${rowChange(table)} · ${counted(columns, "column")} `,
      removed.length > 0 && `· removed: ${removed.join(", ")} `,
      pages.length > 1 && pager,
    );
    showFrom(0);
  }

  fill(parent, element("div", { className: "bar" }, ...buttons, about), holder);
  choose(tables.find(({ name }) => name === preferred) ?? tables[0]);
}
