import {echo, program} from "b4pjs/runtime/program";
import {Header, Span, add, cellsIn, defineFunction, functionBridge, increase, multiply, or, publish, scale, soft, startingValue} from "b4pjs/runtime/core";
import {date} from "b4pjs/runtime/dates";
import {tableCreate} from "b4pjs/runtime/table-basics";
const $t = soft("t");
export default program({ name: "updates.b4p", url: import.meta.url, functions: functionBridge }, function (rt) {
  let n, fresh, text, list, flag, mixed;
  const sum = rt.globals.slot("sum");
  const column0 = new Header(0);
  const column1 = new Header(1);
  let temp, temp2, temp3, temp4, temp5, temp6, temp7;
  function bump() {
    n += 100;
    return 1;
  }
  defineFunction(rt, "function", ["bump", []], { direct: bump });
  n = 5;
  echo(rt, n++, " ", ++n, " ", (temp = n, n = temp - 3, temp), " ", (temp2 = n * 2 + 1, n = temp2, temp2), " ", n);
  fresh = 9;
  fresh++;
  text = add(startingValue(text === undefined ? rt.globals.slot("text").current() : text, "ab"), "ab");
  text = add(text, "cd");
  temp3 = [1];
  list = or(startingValue(list === undefined ? rt.globals.slot("list").current() : list, temp3), temp3);
  flag = or(startingValue(flag === undefined ? rt.globals.slot("flag").current() : flag, true), true);
  sum.setAt("a", add(sum.currentAt("a") ?? 0, 2));
  sum.setAt("a", multiply(sum.currentAt("a") ?? 0, 4));
  flag = flag === false;
  echo(rt, fresh, " ", text, " ", list, " ", flag, " ", sum.field("a"));
  mixed = [1, "", "word", false, date(rt, "2024-12-31"), [2]];
  mixed = increase(mixed, 1);
  echo(rt, mixed);
  tableCreate(rt, $t);
  temp4 = rt.table("t");
  column0.writeAt(temp4, 0, increase(column0.readAt(temp4, 0), 1));
  temp5 = rt.table("t");
  column0.writeAt(temp5, 0, scale(column0.readAt(temp5, 0), 7));
  temp6 = rt.table("t");
  column1.writeAt(temp6, 0, add(column1.readAt(temp6, 0), "pin"));
  echo(rt, cellsIn(rt.table("t"), rt.context, new Span(undefined, undefined), 0).get());
  temp7 = bump();
  n += temp7;
  echo(rt, n);
  publish(rt, { fresh, text, list, flag, mixed }, () => ({ n }));
});
//# sourceMappingURL=updates.mjs.map
