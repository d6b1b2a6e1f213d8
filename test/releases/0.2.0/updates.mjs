import {echo, program} from "b4pjs/runtime/program";
import {Header, add, cellsAcross, defineFunction, functionBridge, increase, multiply, or, publish, scale, soft, startingValue, supplied} from "b4pjs/runtime/core";
import {date} from "b4pjs/runtime/dates";
import {tableCreate} from "b4pjs/runtime/table-basics";
const softT = soft("t");
export default program({ name: "updates.b4p", url: import.meta.url, functions: functionBridge }, function (rt) {
  let n, fresh, mixed;
  let text = supplied(rt, "text");
  let list = supplied(rt, "list");
  let flag = supplied(rt, "flag");
  const sum = rt.globals.slot("sum");
  const column0 = new Header(0), column0_2 = new Header(0), column1 = new Header(1);
  let value, value2;
  function bump() {
    n += 100;
    return 1;
  }
  defineFunction(rt, "function", ["bump", []], { direct: bump });
  n = 5;
  echo(rt, n++, " ", ++n, " ", (value = n, n = value - 3, value), " ", (value2 = n * 2 + 1, n = value2, value2), " ", n);
  fresh = 9;
  fresh++;
  text = add(startingValue(text, "ab"), "ab");
  text = add(text, "cd");
  const operand = [1];
  list = or(startingValue(list, operand), operand);
  flag = or(startingValue(flag, true), true);
  sum.setAt("a", add(sum.currentAt("a") ?? 0, 2));
  sum.setAt("a", multiply(sum.currentAt("a") ?? 0, 4));
  flag = flag === false;
  echo(rt, fresh, " ", text, " ", list, " ", flag, " ", sum.field("a"));
  mixed = [1, "", "word", false, date(rt, "2024-12-31"), [2]];
  mixed = increase(mixed, 1);
  echo(rt, mixed);
  tableCreate(rt, softT);
  const table = rt.table("t");
  column0.writeAt(table, 0, increase(column0.readAt(table, 0), 1));
  const table2 = rt.table("t");
  column0_2.writeAt(table2, 0, scale(column0_2.readAt(table2, 0), 7));
  const table3 = rt.table("t");
  column1.writeAt(table3, 0, add(column1.readAt(table3, 0), "pin"));
  echo(rt, cellsAcross(rt.table("t"), undefined, undefined, 0));
  const operand2 = bump();
  n += operand2;
  echo(rt, n);
  publish(rt, { fresh, text, list, flag, mixed }, () => ({ n }));
});
//# sourceMappingURL=updates.mjs.map
