import { ESCAPE } from "../../../host/console/keys.js";
import { builtin, type Builtin } from "../../declare/builtin.js";
import { columns, table } from "../../declare/parameters.js";
import { badCall } from "../../../errors/argument.js";
import { noMenuChoice } from "../../../errors/catalogue/tables.js";
import type { Runtime } from "../../../run/runtime.js";
import { oneColumn } from "../../../tables/access/column-arguments.js";
import { dataRows } from "../../../tables/kernels/row-lists.js";
import { lowerCase } from "../../../values/letter-case.js";
import { readKey, readLine } from "../../values/input/keyboard.js";

const PROMPT = "Please select: ";
const CONTROL_C = "\x03";

function askForLine(rt: Runtime, find: (answer: string) => number): number {
  for (;;) {
    rt.output.print(PROMPT);
    const answer = readLine(rt);
    if (answer === "") throw noMenuChoice();
    if (find(answer) >= 0) return find(answer);
  }
}

function askForKey(rt: Runtime, find: (answer: string) => number): number {
  rt.output.print(PROMPT);
  rt.host.flush?.();
  for (;;) {
    const key = readKey(rt);
    if (key === ESCAPE || key === CONTROL_C) throw noMenuChoice();
    if (find(key) < 0) continue;
    rt.output.print(`${key}\n`);
    return find(key);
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
