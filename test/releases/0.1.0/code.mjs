import {echo, program} from "b4pjs/runtime/program";
import {Jump, add, callFunction, cells, cellsIn, codeSite, condition, contextOf, defineFunction, functionBridge, isJump, multiply, order, place, soft, withText, written} from "b4pjs/runtime/core";
import {array, assign, copy, exchange} from "b4pjs/runtime/variables";
import {compare} from "b4pjs/runtime/selection";
import {call, deep, deepr} from "b4pjs/runtime/code";
import {sqrt} from "b4pjs/runtime/math";
import {tableCreate, tableExisting, tableInitialize} from "b4pjs/runtime/table-basics";
import {deleteUserFunction, functionExisting, userFunctionExisting} from "b4pjs/runtime/function-names";
import {tableProcessRowsUp} from "b4pjs/runtime/table-process";
import {linkCompiler} from "b4pjs/runtime/compiler";
const $_2 = written("2");
const $_1 = written("1");
const $_12 = written("12");
const $large = soft("large");
const $twice = soft("twice");
const $sqrt = soft("sqrt");
const $sum = soft("sum");
const $q = soft("q");
const $p = soft("p");
const $_3 = written("3");
const $e = soft("e");
const $n = soft("N");
const $mode = soft("mode");
const $if = soft("if");
const $_0 = written("0");
const $_5 = written("5");
const $none = soft("none");
const $big = soft("big");
const $small = soft("small");
export default program({ name: "code.b4p", url: import.meta.url, functions: functionBridge }, function (rt) {
  linkCompiler(rt, { optimize: false });
  const rule = rt.globals.slot("rule");
  const sum = rt.globals.slot("sum");
  const setup = rt.globals.slot("setup");
  const where = rt.globals.slot("where");
  const a = rt.globals.slot("a");
  const list = rt.globals.slot("list");
  const names = rt.globals.slot("names");
  const c = rt.globals.slot("c");
  const d = rt.globals.slot("d");
  const b = rt.globals.slot("b");
  const statementsCode = codeSite(rt, "statements");
  const variableCode = codeSite(rt, "variable");
  const expressionCode = codeSite(rt, "expression");
  const expressionCode2 = codeSite(rt, "expression");
  const comparisonCode = codeSite(rt, "comparison");
  const comparisonCode2 = codeSite(rt, "comparison");
  function twice(scope) {
    return multiply($_2, scope.variable("x").get());
  }
  function firstLarge(scope) {
    try {
      tableProcessRowsUp(rt, scope.variable("t").get(), () => {
        if (order(cells(contextOf(rt), $_0).get(), $_5) > 0) {
          throw new Jump("return", withText(cells(contextOf(rt), $_0).get()));
        }
      });
    } catch (signal) {
      if (isJump(signal, "return")) {
        return signal.value;
      }
      throw signal;
    }
    return $none;
  }
  function mode(scope) {
    return $big;
  }
  function mode2(scope) {
    return $small;
  }
  defineFunction(rt, "function", ["twice", [["x", "numeral"]]], { general: twice });
  defineFunction(rt, "function", ["first large", [["t", "string"]]], { general: firstLarge });
  rule.set(">= 10");
  sum.set("a[] + b[]");
  setup.set("a[] = 4; b[] = 8");
  where.set("list[]");
  statementsCode(setup.get())();
  array(rt, variableCode(where.get())(), [soft("x"), soft("y")]);
  echo(rt, expressionCode(sum.get())(), " ", multiply(a.get(), $_2), " ", compare(rt, expressionCode2(sum.get())(), comparisonCode(rule.get())), " ", list.at($_1));
  {
    let value = $_12;
    if (condition(comparisonCode2(rule.get())(value))) {
      echo(rt, $large);
    }
  }
  echo(rt, call(rt, $twice, [written("2.0")]), call(rt, $sqrt, [written("16")]), deep(rt, $twice, [[written("1"), written("2")]]), deepr(rt, $sum, [[written("1"), written("2"), written("3")], [written("10"), written("20")]]), sqrt(rt, [written("4"), [written("9")]]));
  names.set([soft("p"), soft("q")]);
  tableCreate(rt, names.get());
  echo(rt, tableExisting(rt, $q));
  tableInitialize(rt, $p, [soft("N"), written("7"), written("9"), written("1")]);
  echo(rt, callFunction(rt, "first large", [$p]), " ", add(assign(rt, $_3, place(c), place(d, $e)), c.get()));
  copy(rt, $_1, place(a), cellsIn(rt.table("p"), rt.context, $n, $_1));
  exchange(rt, place(a), place(b));
  echo(rt, a.get(), b.get(), cellsIn(rt.table("p"), rt.context, $n, $_1).get());
  if (order(a.get(), $_1) > 0) {
    defineFunction(rt, "function", [$mode], { general: mode });
  } else {
    defineFunction(rt, "function", [$mode], { general: mode2 });
  }
  echo(rt, callFunction(rt, "mode", [], "function"), " ", userFunctionExisting(rt, $mode), " ", functionExisting(rt, $if));
  deleteUserFunction(rt, $mode);
  echo(rt, functionExisting(rt, $mode));
});
//# sourceMappingURL=code.mjs.map
