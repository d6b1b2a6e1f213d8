import {echo, program} from "b4pjs/runtime/program";
import {add, callFunction, cells, cellsIn, codeSite, condition, defineFunction, functionBridge, multiply, namedTable, order, place, rowsUpOf, soft, withText, written} from "b4pjs/runtime/core";
import {array, assign, copy, exchange} from "b4pjs/runtime/variables";
import {compare} from "b4pjs/runtime/selection";
import {call, deep, deepr} from "b4pjs/runtime/code";
import {sqrt} from "b4pjs/runtime/math";
import {tableCreate, tableExisting, tableInitialize} from "b4pjs/runtime/table-basics";
import {deleteUserFunction, functionExisting, userFunctionExisting} from "b4pjs/runtime/function-names";
import {carryCompiler} from "b4pjs/runtime/compiler";
const numeral2 = written("2");
const numeral0 = written("0");
const numeral5 = written("5");
const softNone = soft("none");
const softBig = soft("big");
const softSmall = soft("small");
const numeral1 = written("1");
const numeral12 = written("12");
const softLarge = soft("large");
const softTwice = soft("twice");
const softSqrt = soft("sqrt");
const softSum = soft("sum");
const softQ = soft("q");
const softP = soft("p");
const numeral3 = written("3");
const softE = soft("e");
const softN = soft("N");
const softMode = soft("mode");
const softIf = soft("if");
export default program({ name: "code.b4p", url: import.meta.url, functions: functionBridge }, function (rt) {
  carryCompiler(rt, { optimize: false });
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
  const setupCode = codeSite(rt, "statements");
  const whereCode = codeSite(rt, "variable");
  const sumCode = codeSite(rt, "expression");
  const sumCode2 = codeSite(rt, "expression");
  const ruleCode = codeSite(rt, "comparison");
  const ruleCode2 = codeSite(rt, "comparison");
  function twice(scope) {
    return multiply(numeral2, scope.variable("x").get());
  }
  function firstLarge(scope) {
    for (const tRow of rowsUpOf(rt, scope.variable("t").get())) {
      if (condition(order(withText(cells(tRow, numeral0).get()), numeral5) > 0)) return withText(cells(tRow, numeral0).get());
    }
    return softNone;
  }
  function mode(scope) {
    return softBig;
  }
  function modeFunction(scope) {
    return softSmall;
  }
  defineFunction(rt, "function", ["twice", [["x", "numeral"]]], { general: twice });
  defineFunction(rt, "function", ["first large", [["t", "string"]]], { general: firstLarge });
  rule.set(">= 10");
  sum.set("a[] + b[]");
  setup.set("a[] = 4; b[] = 8");
  where.set("list[]");
  setupCode(setup.get())();
  array(rt, whereCode(where.get())(), [soft("x"), soft("y")]);
  echo(rt, sumCode(sum.get())(), " ", multiply(a.get(), numeral2), " ", compare(rt, sumCode2(sum.get())(), ruleCode(rule.get())), " ", list.at(numeral1));
  const value = numeral12;
  if (ruleCode2(rule.get())(value)) echo(rt, softLarge);
  echo(rt, call(rt, softTwice, [written("2.0")]), call(rt, softSqrt, [written("16")]), deep(rt, softTwice, [[written("1"), written("2")]]), deepr(rt, softSum, [[written("1"), written("2"), written("3")], [written("10"), written("20")]]), sqrt(rt, [written("4"), [written("9")]]));
  names.set([soft("p"), soft("q")]);
  tableCreate(rt, names.get());
  echo(rt, tableExisting(rt, softQ));
  tableInitialize(rt, softP, [soft("N"), written("7"), written("9"), written("1")]);
  echo(rt, callFunction(rt, "first large", [softP]), " ", add(assign(rt, numeral3, place(c), place(d, softE)), c.get()));
  copy(rt, numeral1, place(a), cellsIn(namedTable(rt, softP), rt.context, softN, numeral1));
  exchange(rt, place(a), place(b));
  echo(rt, a.get(), b.get(), withText(cellsIn(namedTable(rt, softP), rt.context, softN, numeral1).get()));
  if (condition(order(a.get(), numeral1) > 0)) {
    defineFunction(rt, "function", [softMode], { general: mode });
  } else {
    defineFunction(rt, "function", [softMode], { general: modeFunction });
  }
  echo(rt, callFunction(rt, "mode", [], "function"), " ", userFunctionExisting(rt, softMode), " ", functionExisting(rt, softIf));
  deleteUserFunction(rt, softMode);
  echo(rt, functionExisting(rt, softMode));
});
//# sourceMappingURL=code.mjs.map
