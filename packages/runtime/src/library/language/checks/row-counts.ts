import { builtin } from "../../declare/builtin.js";
import { printed } from "../../declare/parameters.js";

export const recordRowCounts = builtin(
  {
    name: "record row counts",
    summary: "Adds each table's number of rows to the record that --report writes. Without one it does nothing.",
    parameters: [printed("label")],
    returns: "nothing",
    addition: true,
    effects: ["reads tables", "uses the world"],
  },
  (rt, label) => rt.host.record?.step(rt, label),
);
