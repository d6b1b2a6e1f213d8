import type { Remote } from "../calls.js";
import type { Outcome, Step, TableOutline } from "../protocol.js";
import type { Run } from "../worker/run.js";
import { counted, element, fill, notice } from "./dom.js";
import { rowChange, showTables } from "./tables.js";

/** The table that the latest of these steps changed, which is the one that a reader wants to see. */
export const lastChanged = (steps: readonly Step[]): string | undefined =>
  steps.flatMap(({ tables }) => tables).findLast(({ isChanged }) => isChanged)?.name;

const MOST_NAMED = 2;

const named = (verb: string, headers: readonly string[]): string[] =>
  headers.length === 0
    ? []
    : [`${verb} ${headers.length > MOST_NAMED ? counted(headers.length, "column") : headers.join(", ")}`];

function changeOf(table: TableOutline): string {
  const { name, rows, rowsBefore, added, changed, removed } = table;
  const parts = [
    ...(rows === rowsBefore ? [] : [rowChange(table)]),
    ...named("added", added),
    ...named("changed", changed),
    ...named("removed", removed),
  ];
  // What is left is a change of styles or of the order of the columns.
  return `${name}: ${parts.join(", ") || "new layout"}`;
}

function effectOf({ tables, deleted, isLeftOut }: Step): string {
  const changes = tables.filter(({ isChanged }) => isChanged).map(changeOf);
  return [...changes, ...deleted.map((name) => `${name}: deleted`), ...(isLeftOut ? ["left out"] : [])].join(" · ");
}

/** Gives a function that opens the step which a line of the script belongs to. */
export function showSteps(
  parent: HTMLElement,
  run: Remote<Run>,
  { steps, unlistedSteps, failed }: Outcome,
  showLine: (line: number) => void,
): ((line: number) => void) | void {
  if (steps.length === 0) return fill(parent, notice("No statement has run."));
  const detail = element("div", { className: "fills" });
  const buttons = steps.map((step, index) =>
    element(
      "button",
      { title: step.text, onclick: () => pick(index) },
      element("span", { className: "line" }, String(step.line)),
      element("code", {}, step.text),
      failed && unlistedSteps === 0 && step === steps.at(-1)
        ? element("span", { className: "about error" }, "failed here")
        : element("span", { className: "about" }, effectOf(step)),
    ),
  );

  let current = 0;

  function open(index: number): void {
    current = index;
    buttons.forEach((button, at) =>
      Object.assign(button, { ariaCurrent: String(at === index), tabIndex: at === index ? 0 : -1 }),
    );
    if (!steps[index].isLeftOut)
      showTables(detail, run, steps[index].tables, lastChanged(steps.slice(0, index + 1)), index);
    else
      fill(
        detail,
        notice(
          "This step is left out, because its tables did not fit into the memory for steps. Try the script on fewer rows to see it.",
        ),
      );
  }
  function pick(index: number): void {
    open(index);
    showLine(steps[index].line);
    buttons[index].focus();
  }

  const list = element(
    "div",
    { className: "steps", role: "group", ariaLabel: "Steps" },
    ...buttons,
    unlistedSteps > 0 && notice(`${counted(unlistedSteps, "later step")} left out.`),
  );
  list.onkeydown = (event) => {
    const move = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!move) return;
    event.preventDefault();
    const next = buttons.indexOf(event.target as HTMLButtonElement) + move;
    if (steps[next]) pick(next);
  };
  fill(parent, list, detail);
  open(0);
  return (line) => {
    const index = steps.findLastIndex((step) => step.line <= line);
    if (index < 0 || steps[index].line === steps[current].line) return;
    open(index);
    list.scrollTop = buttons[index].offsetTop - list.clientHeight / 2;
  };
}
