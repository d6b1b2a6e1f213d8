import {echo, print, program} from "b4pjs/runtime/program";
import {add, charactersOf, condition, elementsOf, existingMembers, increase, order, place, rounds, same, soft, startingValue, validMembers, written} from "b4pjs/runtime/core";
import {nullValue} from "b4pjs/runtime/flow";
const numeral0 = written("0");
const numeral9 = written("9");
const numeral2 = written("2");
const numeral1 = written("1");
const numeral4 = written("4");
const numeral8 = written("8");
const numeral5 = written("5");
const softNever = soft("never");
const softSolo = soft("solo");
const softX = soft("x😀");
const softB = soft("b");
const softA = soft("a");
const softC = soft("c");
const numeral3 = written("3");
const softFirst = soft("first");
const softLater = soft("later");
export default program({ name: "loops.b4p", url: import.meta.url }, function (rt) {
  const i = rt.globals.slot("i");
  const j = rt.globals.slot("j");
  const k = rt.globals.slot("k");
  const v = rt.globals.slot("v");
  const n = rt.globals.slot("n");
  const c = rt.globals.slot("c");
  const s = rt.globals.slot("s");
  const key = rt.globals.slot("key");
  const absent = rt.globals.slot("absent");
  let done;
  let isRepeat, value;
  for (i.set(numeral0), j.set(numeral9); condition(order(i.get(), j.get()) < 0); i.set(add(startingValue(i.current(), numeral2), numeral2)), j.set(increase(j.get(), -1))) {
    if (condition(same(i.get(), numeral2))) continue;
    print(rt, i.get(), j.get(), " ");
  }
  isRepeat = false;
  for (i.set(numeral0); ; isRepeat = true) {
    if (isRepeat) {
      if (condition(order(i.get(), numeral2) < 0)) {
        i.set(increase(i.get(), 1));
      } else {
        i.set(add(startingValue(i.current(), numeral4), numeral4));
      }
    }
    if (!condition(order(i.get(), numeral9) < 0)) break;
    if (condition(same(i.get(), numeral1))) continue;
    print(rt, i.get());
  }
  echo(rt);
  do {
    print(rt, (value = i.get(), i.set(increase(value, -1)), value));
  } while (!condition(order(i.get(), numeral8) < 0));
  while (condition(true)) {
    const rounds2 = rounds(numeral5);
    for (let index = 0; index < rounds2; index++) {
      k.set(index);
      if (condition(same(k.get(), numeral2))) break;
      print(rt, k.get());
    }
    break;
  }
  const rounds3 = rounds(numeral0);
  for (let index2 = 0; index2 < rounds3; index2++) {
    print(rt, softNever);
  }
  if (rounds3 <= 0) print(rt, " none ");
  const elements = elementsOf([soft("a"), [soft("b")]]);
  for (let index3 = 0; index3 < elements.length; index3++) {
    v.set(elements[index3]);
    n.set(index3);
    print(rt, n.get(), v.get());
  }
  const elements2 = elementsOf(softSolo);
  for (let index4 = 0; index4 < elements2.length; index4++) {
    v.set(elements2[index4]);
    print(rt, v.get());
  }
  const characters = charactersOf(softX);
  for (let index5 = 0; index5 < characters.length; index5++) {
    c.set(characters[index5]);
    print(rt, "<", c.get(), ">");
  }
  echo(rt);
  s.setAt(softB, numeral2);
  s.setAt(softA, nullValue(rt));
  s.setAt(softC, numeral3);
  const member = validMembers(place(s));
  while (member.next()) {
    v.set(member.value);
    n.set(member.index);
    key.set(member.name);
    print(rt, n.get(), key.get(), v.get(), " ");
  }
  const member2 = existingMembers(place(absent));
  while (member2.next()) {
    v.set(member2.value);
    print(rt, softNever);
  }
  const rounds4 = rounds(numeral2);
  for (let index6 = 0; index6 < rounds4; index6++) {
    if (!done) {
      done = true;
      print(rt, softFirst);
    } else {
      print(rt, softLater);
    }
    if (!condition(true)) print(rt, softNever);
  }
  echo(rt);
});
//# sourceMappingURL=loops.mjs.map
