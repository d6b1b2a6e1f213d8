import {echo, program} from "b4pjs/runtime/program";
import {Span, add, and, append, characterAt, codePoints, copies, divide, elementAt, extend, lengthOf, minus, multiply, not, or, plus, publish, range, setElement, slice, subtract, withElement} from "b4pjs/runtime/core";
import {date, time} from "b4pjs/runtime/dates";
export default program({ name: "sets.b4p", url: import.meta.url }, function (rt) {
  let t, i;
  const s = rt.globals.slot("s");
  const u = rt.globals.slot("u");
  const kept = rt.globals.slot("kept");
  echo(rt, range(1, 4), range(9, 7, 2), range(3, 1), range(0, 0.1, 0.3), range("x", "z"), range("Q08", "Q11"), [...copies(2, [1, 2]), ...copies(0, "x")]);
  echo(rt, range(date(rt, "2024-02-28"), date(rt, "2024-03-01")), range(time(rt, "08:00:00"), time(rt, "08:20:00"), time(rt, "09:00:00")));
  s.set([10, 20, [30, 31], 40]);
  echo(rt, lengthOf(s.peek()), " ", elementAt(s.peek(), -1), " ", elementAt(elementAt(s.peek(), 2), 1), " ", elementAt(s.peek(), 7), " ", slice(s.peek(), new Span(1, undefined)), slice(s.peek(), new Span(undefined, 0)), slice(s.peek(), 3, 0));
  echo(rt, characterAt("a😀cde", 1), codePoints("a😀cde").length, slice("a😀cde", new Span(2, -2)), "[", characterAt("abc", 5), "]");
  t = s.get();
  setElement(s, 0, "first");
  setElement(s, 4, "appended");
  const element = withElement(elementAt(s.peek(), 2), 0, add(elementAt(elementAt(s.peek(), 2), 0), 5));
  setElement(s, 2, element);
  echo(rt, s.get(), t);
  u.set([]);
  const rounds = 3;
  for (let index = 0; index < rounds; ) {
    i = +i;
    for (let fuel = 65536; fuel > 0 && index < rounds; index++, fuel--) {
      i = index;
      append(u, i);
      const newMember = u.get();
      (i in kept.bare) ? kept.bare[i] = newMember : kept.setAt(i, newMember);
    }
  }
  extend(u, u.peek(), ["end"]);
  echo(rt, u.get(), kept.at(0), kept.at(1));
  echo(rt, subtract(["a", "b", "a", "c"], ["a"]), divide(["a", "b", "a", "c"], ["a"]), and(["a", "a", "b"], ["b", "a"]), or(["a", "b"], ["b", "b", "c"]), multiply([1, 2, 3, 4], 0.5), plus(["b", 2, true]), minus([1, [1, 2]]), not([1, 2]));
  publish(rt, { t, i });
});
//# sourceMappingURL=sets.mjs.map
