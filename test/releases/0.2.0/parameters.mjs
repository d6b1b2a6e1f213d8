import {echo, program} from "b4pjs/runtime/program";
import {Header, add, addTo, callFunction, cellsIn, defineAlias, defineFunction, functionBridge, increase, numeric, order, place, soft, written} from "b4pjs/runtime/core";
import {existingHere, memberCount, variableMembers} from "b4pjs/runtime/variables";
import {str} from "b4pjs/runtime/convert";
import {namedVariable} from "b4pjs/runtime/system-variables";
import {tableInitialize} from "b4pjs/runtime/table-basics";
import {literal} from "b4pjs/runtime/format";
import {date} from "b4pjs/runtime/dates";
const softBlank = soft("");
const numeral1_50 = written("1.50");
const softX = soft("x");
const softOldName = soft("old name");
export default program({ name: "parameters.b4p", url: import.meta.url, functions: functionBridge }, function (rt) {
  const n = rt.globals.slot("n");
  const seen = rt.globals.slot("seen");
  const h = rt.globals.slot("h");
  const halfColumn = new Header("Half");
  function split(whole, half, calls, log) {
    half.set((typeof whole === "number" ? whole : numeric(whole)) / 2);
    calls.set(increase(calls.get(), 1));
    const index = memberCount(rt, place(log));
    (index in log.bare) ? log.bare[index] = whole : log.setAt(index, whole);
  }
  function kinds(scope) {
    return [scope.variable("a").get(), scope.variable("b").get(), scope.variable("c").get(), add(scope.variable("d").get(), 1), scope.variable("e").get()];
  }
  function total(scope) {
    let argument, argument2;
    scope.target("sum").set(existingHere(rt, place(scope.variable("first"))) ? scope.variable("first").get() : 0);
    for (scope.target("i").set(2); order(scope.variable("i").get(), scope.variable("parameter count").get()) <= 0; scope.target("i").set(increase(scope.target("i").get(), 1))) {
      const operand = namedVariable(rt, "parameter " + (argument = scope.variable("i").get(), typeof argument === "number" ? str.number(argument) : str(rt, argument))).get();
      addTo(scope.target("sum"), operand);
    }
    return add(add(scope.variable("function name").get(), " "), (argument2 = scope.variable("sum").get(), typeof argument2 === "number" ? str.number(argument2) : str(rt, argument2)));
  }
  function same(x) {
    return x;
  }
  defineFunction(rt, "procedure", ["split", [["whole", "numeral"], ["half", "numeral", "output"], ["calls", "numeral", "io"], ["log", "all", "reference"]]], { direct: split });
  defineFunction(rt, "function", ["kinds", [["a", "to string"], ["b", "numeral or blank to zero"], ["c", "to set"], ["d", "to date"], ["e", "string"]]], { general: kinds, toDate: date });
  defineFunction(rt, "procedure and function", ["total", [["first", "numeral"]], 0, -1, 1], { general: total });
  defineFunction(rt, "function", ["same", [["x", "numeral"]]], { direct: same });
  tableInitialize(rt, "t", [["Half"]]);
  n.set(0);
  seen.set(softBlank);
  callFunction(rt, "split", [5, place(h), place(n), place(seen)]);
  callFunction(rt, "split", [8, cellsIn(rt.table("t"), rt.context, "Half", 1), place(n), place(seen)]);
  echo(rt, h.get(), " ", halfColumn.readAt(rt.table("t"), 1), " ", n.get(), " ", variableMembers(rt, place(seen)));
  echo(rt, callFunction(rt, "kinds", [numeral1_50, softBlank, softX, "2024-02-28", softOldName]));
  defineAlias(rt, "function", ["pair", "total", [["first", "numeral"]], 2, 2]);
  callFunction(rt, "total", []);
  echo(rt, callFunction(rt, "total", []), ", ", callFunction(rt, "total", [1, 2, 3]), ", ", callFunction(rt, "pair", [4, 5], "function"));
  echo(rt, same(numeral1_50), " ", literal.number(numeric(same(2)) + 1));
});
//# sourceMappingURL=parameters.mjs.map
