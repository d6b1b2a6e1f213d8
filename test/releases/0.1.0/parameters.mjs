import {echo, program} from "b4pjs/runtime/program";
import {Header, add, addTo, callFunction, cellsIn, defineAlias, defineFunction, functionBridge, increase, operand, order, place, soft, written} from "b4pjs/runtime/core";
import {tableInitialize} from "b4pjs/runtime/table-basics";
import {existingHere, memberCount, variableMembers} from "b4pjs/runtime/variables";
import {literal} from "b4pjs/runtime/format";
import {str} from "b4pjs/runtime/convert";
import {namedVariable} from "b4pjs/runtime/system-variables";
import {date} from "b4pjs/runtime/dates";
const $value = soft("");
const $_1_50 = written("1.50");
const $x = soft("x");
const $oldName = soft("old name");
export default program({ name: "parameters.b4p", url: import.meta.url, functions: functionBridge }, function (rt) {
  const n = rt.globals.slot("n");
  const seen = rt.globals.slot("seen");
  const h = rt.globals.slot("h");
  const halfColumn = new Header("Half");
  function split(whole, half, calls, log) {
    half.set((typeof whole === "number" ? whole : operand(whole, "/")) / 2);
    calls.set(increase(calls.get(), 1));
    log.setAt(memberCount(rt, place(log)), whole);
  }
  function kinds(scope) {
    return [scope.variable("a").get(), scope.variable("b").get(), scope.variable("c").get(), add(scope.variable("d").get(), 1), scope.variable("e").get()];
  }
  function total(scope) {
    let temp, temp2, temp3, temp4;
    temp = existingHere(rt, place(scope.variable("first"))) ? scope.variable("first").get() : 0;
    scope.target("sum").set(temp);
    for (scope.target("i").set(2); order(scope.variable("i").get(), scope.variable("parameter count").get()) <= 0; (temp3 = scope.target("i"), temp3.set(increase(temp3.get(), 1)))) {
      addTo(scope.target("sum"), namedVariable(rt, "parameter " + (temp2 = scope.variable("i").get(), typeof temp2 === "number" ? str.number(temp2) : str(rt, temp2))).get());
    }
    return add(add(scope.variable("function name").get(), " "), (temp4 = scope.variable("sum").get(), typeof temp4 === "number" ? str.number(temp4) : str(rt, temp4)));
  }
  function same(x) {
    return x;
  }
  defineFunction(rt, "procedure", ["split", [["whole", "numeral"], ["half", "numeral", "output"], ["calls", "numeral", "io"], ["log", "all", "reference"]]], { direct: split });
  defineFunction(rt, "function", ["kinds", [["a", "to string"], ["b", "numeral or blank to zero"], ["c", "to set"], ["d", "to date"], ["e", "string"]]], { general: kinds, toDate: date });
  defineFunction(rt, "procedure and function", ["total", [["first", "numeral"]], 0, -1, 1], { general: total });
  defineFunction(rt, "function", ["same", [["x", "numeral"]]], { direct: same });
  tableInitialize(rt, "t", [[soft("Half")]]);
  n.set(0);
  seen.set($value);
  callFunction(rt, "split", [5, place(h), place(n), place(seen)]);
  callFunction(rt, "split", [8, cellsIn(rt.table("t"), rt.context, "Half", 1), place(n), place(seen)]);
  echo(rt, h.get(), " ", halfColumn.readAt(rt.table("t"), 1), " ", n.get(), " ", variableMembers(rt, place(seen)));
  echo(rt, callFunction(rt, "kinds", [$_1_50, $value, $x, "2024-02-28", $oldName]));
  defineAlias(rt, "function", ["pair", "total", [["first", "numeral"]], 2, 2]);
  callFunction(rt, "total", []);
  echo(rt, callFunction(rt, "total", []), ", ", callFunction(rt, "total", [1, 2, 3]), ", ", callFunction(rt, "pair", [4, 5], "function"));
  echo(rt, same($_1_50), " ", literal.number(operand(same(2), "+") + 1));
});
//# sourceMappingURL=parameters.mjs.map
