import { badCall } from "../../../errors/argument.js";
import { resultTable } from "../../../tables/edit/lifecycle.js";
import { builtin } from "../../declare/builtin.js";
import { optional, string, table } from "../../declare/parameters.js";
import { Conformer } from "./conforming.js";
import { columnRules } from "./rules.js";

export const tableConform = builtin(
  {
    name: "table conform",
    summary: "Renames, converts and checks a table's columns by rules, and counts the cells that do not fit.",
    parameters: [table("table"), columnRules, optional(string("rejects table"))],
    returns: "numeral",
    addition: true,
    tableSteps: [
      { does: "declares", rules: "column rules" },
      { does: "makes", table: "rejects table" },
    ],
  },
  (rt, target, rules, rejectsName) => {
    if (rejectsName === target.name) throw badCall("The rejects need a table of their own.");
    const conformer = new Conformer(rt, rules, rejectsName !== undefined);
    const { columns, shape, length } = conformer.conform(target, target.name);
    target.replace(columns, shape, length);
    const { rejects } = conformer;
    if (rejectsName !== undefined) resultTable(rt, rejectsName).replace(rejects.columns, rejects.shape, rejects.length);
    return rejects.length - 1;
  },
);
