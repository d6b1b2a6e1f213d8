// The runtime's checks of comparisons and sums, which are called like built-ins but have no name in B4P.

import {
  SEES_NOTHING,
  SEES_NUMERAL_TEXT,
  SEES_SOFTNESS,
  type Effect,
  type ReturnType,
  type Signature,
} from "@b4pjs/runtime/declarations";
import type { Expression } from "../../ir/nodes.js";

type Check = (at: number, ...args: Expression[]) => Expression;

/** `sees` has an entry for each parameter. With `takesCode`, the last is a piece of code. */
function check(name: string, returns: ReturnType, effects: Effect[], sees: number[], takesCode = false): Check {
  const parameters = sees.map((seen, index) => ({
    name: "value",
    kind: takesCode && index === sees.length - 1 ? ("expression" as const) : ("input" as const),
    type: "any value",
    sees: seen,
  }));
  const signature: Signature = { name, summary: "", chapter: "doubts", exportName: name, returns, effects, parameters };
  return (at, ...args) => ({ kind: "builtin", at, type: 0, signature, args });
}

const ALL = SEES_NUMERAL_TEXT | SEES_SOFTNESS;
/** The warning is all that a statement of its own does, so it must count as an effect. */
const ON_TABLE: Effect[] = ["reads settings", "reads tables", "uses the world"];
const COLUMN = [SEES_NOTHING, SEES_NOTHING, SEES_NOTHING, ALL];

export const checkComparison = check("checkComparison", "boolean", ["reads settings"], [ALL, SEES_NOTHING, ALL]);
export const checkUnequal = check("checkUnequal", "boolean", [], [SEES_NOTHING, SEES_NOTHING]);
export const checkColumn = check("checkColumn", "nothing", ON_TABLE, COLUMN);
export const checkColumnByCode = check("checkColumn", "nothing", ON_TABLE, COLUMN, true);
export const checkColumns = check(
  "checkColumns",
  "nothing",
  ON_TABLE,
  COLUMN.map(() => SEES_NOTHING),
);
export const checkConverted = check("checkConverted", "nothing", ON_TABLE, [SEES_NOTHING, SEES_NOTHING]);
export const checkTotals = check("checkTotals", "nothing", ON_TABLE, [SEES_NOTHING, SEES_NOTHING]);
