import { builtin } from "../../declare/builtin.js";
import { expression, inputOutput, oneOf, statements, table } from "../../declare/parameters.js";
import { badArgument } from "../../../errors/argument.js";
import { rowTest, withContext } from "../../../tables/access/selection.js";
import { numberIn } from "../../../values/value.js";

export const tableProcessSelectedRowsFast = builtin(
  {
    name: "table process selected rows fast",
    summary: "Runs statements for the next block of selected rows, and keeps the position for the next call.",
    parameters: [
      table("table"),
      expression("rows"),
      inputOutput("starting row"),
      oneOf("option", ["continue", "stop", "repeat", "repeat remaining", "repeat revolving"]),
      statements("statements"),
    ],
    returns: "numeral",
    tableSteps: [{ does: "visits", mayBeHeaderRow: true }],
  },
  (rt, target, selector, position, option, run) => {
    const given = Math.round(numberIn(position.get()) ?? NaN);
    if (!(given >= 0)) throw badArgument("starting row", "a row number of 0 or more", position.get());
    const start = Math.max(1, given);
    const { length } = target;
    return withContext(rt, target, start, undefined, (context) => {
      const test = rowTest(context, selector);
      const search = (from: number, end: number): number => {
        for (context.row = from; context.row < Math.min(end, length, target.length); context.row++) {
          if (test()) return context.row;
        }
        return -1;
      };
      let first = search(start, option === "stop" ? start + 1 : Infinity);
      if (first < 0 && option === "repeat revolving") first = search(1, start);

      let count = 0;
      let next = option === "continue" ? Math.max(start, target.length) : start;
      for (let row = first; row >= 0; row = search(next, option === "repeat remaining" ? Infinity : next + 1)) {
        run();
        count++;
        next = row + 1;
      }
      position.set(option.startsWith("repeat") && first >= 0 ? first : next);
      return count;
    });
  },
);
