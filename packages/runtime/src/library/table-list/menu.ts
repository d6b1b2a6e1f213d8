import { builtin, type Builtin } from "../../declare/builtin.js";
import { columns, table } from "../../declare/parameters.js";
import { badCall } from "../../errors/argument.js";
import { noMenuChoice } from "../../errors/catalogue/tables.js";
import type { Runtime } from "../../runtime.js";
import { oneColumn } from "../../tables/column-arguments.js";
import { dataRows } from "../../tables/rows.js";
import { lowerCase } from "../../values/letter-case.js";

const PROMPT = "Please select: ";
const ESCAPE = "\x1b";
const CONTROL_C = "\x03";

function askForLine(rt: Runtime, find: (answer: string) => number): number {
  for (;;) {
    rt.output.print(PROMPT);
    rt.host.flush?.();
    const answer = rt.host.readLine();
    // The person's Enter has ended the line; without a person, we do.
    if (rt.host.terminal?.takesInput) rt.output.column = 0;
    else rt.output.print(`${answer ?? ""}\n`);
    if (!answer) throw noMenuChoice();
    const found = find(answer);
    if (found >= 0) return found;
  }
}

function askForKey(rt: Runtime, find: (answer: string) => number): number {
  const { terminal } = rt.host;
  if (!terminal?.takesInput) return askForLine(rt, find);
  rt.output.print(PROMPT);
  rt.host.flush?.();
  for (;;) {
    const key = terminal.readKey();
    const found = key === undefined ? -1 : find(key);
    const isLeft = key === undefined || key === ESCAPE || key === CONTROL_C;
    if (found < 0 && !isLeft) continue;
    rt.output.print(found < 0 ? "\n" : `${key}\n`);
    if (found < 0) throw noMenuChoice();
    return found;
  }
}

function menu(name: string, isQuick: boolean): Builtin {
  return builtin(
    {
      name,
      summary: `Shows a table's rows as a menu and returns the selection for the ${isQuick ? "key pressed" : "line typed"}.`,
      parameters: [table("table"), columns("choices"), columns("descriptions"), columns("selections")],
      returns: "string",
      functionOnly: true,
    },
    (rt, source, ...specifiers) => {
      const [choices, descriptions, selections] = specifiers.map((specifier) => {
        const column = oneColumn(source, specifier);
        return Array.from(dataRows(source), (row) => source.text(row, column));
      });
      if (choices.length === 0) throw badCall(`The table '${source.name}' has no rows to choose from.`);
      choices.forEach((choice, index) => rt.output.print(`${choice.padStart(5)} :  ${descriptions[index]}\n`));
      const chosen = isQuick
        ? askForKey(rt, (answer) => choices.map(lowerCase).indexOf(lowerCase(answer)))
        : askForLine(rt, (answer) => choices.indexOf(answer));
      return selections[chosen];
    },
  );
}

export const tableMenu = menu("table menu", false);
export const tableMenuQuick = menu("table menu quick", true);
