import {echo, program} from "b4pjs/runtime/program";
import {add, and, deep, deepUnary, divide, equal, minus, multiply, not, order, same, soft, startingValue, subtract, written} from "b4pjs/runtime/core";
const $_2 = written("2");
const $_12 = written("12");
const $_1 = written("1");
const $a = soft("a*");
export default program({ name: "deep.b4p", url: import.meta.url }, function (rt) {
  const v = rt.globals.slot("v");
  const m = rt.globals.slot("m");
  let temp, temp2;
  v.set([written("1"), written("2"), written("3")]);
  echo(rt, deep(multiply, 1, v.get(), $_2), deep(divide, 1, $_12, v.get()), deep(add, 1, v.get(), [written("10")]), deep(multiply, 1, v.get(), [written("10")]), deep(add, 1, v.get(), [written("10"), written("20")], true), deepUnary(minus, 1, v.get()), deep((subject, other) => order(subject, other) > 0, 1, v.get(), $_1), deep((subject, other2) => same(subject, other2), 1, v.get(), [written("1"), written("0"), written("3")]));
  m.set([[written("1"), written("2")], [written("3"), written("4")]]);
  echo(rt, deep(add, 2, m.get(), [written("10"), written("20")]), deep(add, 1, m.get(), m.get()), deepUnary(minus, 2, m.get()), deep(multiply, 2, m.get(), [[written("2")]], true));
  temp = $_1;
  v.set(deep(subtract, 1, startingValue(v.current(), temp), temp));
  temp2 = m.get();
  m.set(deep(multiply, 2, startingValue(m.current(), temp2), temp2));
  echo(rt, v.get(), m.get(), deepUnary(not, 1, [soft("ab"), soft("cd")]), deep(add, 1, [soft("a"), soft("b")], [soft("x")]), deep(and, 1, [true, true], [false]), deep((subject, other3) => equal(subject, other3), 1, [soft("ax"), soft("bx")], $a));
});
//# sourceMappingURL=deep.mjs.map
