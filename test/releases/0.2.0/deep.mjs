import {echo, program} from "b4pjs/runtime/program";
import {add, and, deep, deepUnary, divide, equal, minus, multiply, not, order, same, soft, startingValue, subtract, written} from "b4pjs/runtime/core";
const numeral2 = written("2");
const numeral12 = written("12");
const numeral1 = written("1");
const softA = soft("a*");
export default program({ name: "deep.b4p", url: import.meta.url }, function (rt) {
  const v = rt.globals.slot("v");
  const m = rt.globals.slot("m");
  v.set([written("1"), written("2"), written("3")]);
  echo(rt, deep(multiply, 1, v.get(), numeral2), deep(divide, 1, numeral12, v.get()), deep(add, 1, v.get(), [written("10")]), deep(multiply, 1, v.get(), [written("10")]), deep(add, 1, v.get(), [written("10"), written("20")], true), deepUnary(minus, 1, v.get()), deep((left, right) => order(left, right) > 0, 1, v.get(), numeral1), deep((left, right) => same(left, right), 1, v.get(), [written("1"), written("0"), written("3")]));
  m.set([[written("1"), written("2")], [written("3"), written("4")]]);
  echo(rt, deep(add, 2, m.get(), [written("10"), written("20")]), deep(add, 1, m.get(), m.get()), deepUnary(minus, 2, m.get()), deep(multiply, 2, m.get(), [[written("2")]], true));
  v.set(deep(subtract, 1, startingValue(v.current(), numeral1), numeral1));
  const operand = m.get();
  m.set(deep(multiply, 2, startingValue(m.current(), operand), operand));
  echo(rt, v.get(), m.get(), deepUnary(not, 1, [soft("ab"), soft("cd")]), deep(add, 1, [soft("a"), soft("b")], [soft("x")]), deep(and, 1, [true, true], [false]), deep((left, right) => equal(left, right), 1, [soft("ax"), soft("bx")], softA));
});
//# sourceMappingURL=deep.mjs.map
