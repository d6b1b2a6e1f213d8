import {echo, print, program} from "b4pjs/runtime/program";
import {addTo, charactersOf, condition, elementsOf, existingMembers, increase, order, place, rounds, same, soft, validMembers, written} from "b4pjs/runtime/core";
import {nullValue} from "b4pjs/runtime/flow";
const $_0 = written("0");
const $_9 = written("9");
const $_2 = written("2");
const $_1 = written("1");
const $_4 = written("4");
const $_8 = written("8");
const $_5 = written("5");
const $never = soft("never");
const $solo = soft("solo");
const $x = soft("x😀");
const $b = soft("b");
const $a = soft("a");
const $_3 = written("3");
const $c = soft("c");
const $first = soft("first");
const $later = soft("later");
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
  let done = false;
  let isRepeat, temp;
  for ((i.set($_0), j.set($_9)); order(i.get(), j.get()) < 0; (addTo(i, $_2), j.set(increase(j.get(), -1)))) {
    if (same(i.get(), $_2)) {
      continue;
    }
    print(rt, i.get(), j.get(), " ");
  }
  for ((i.set($_0), isRepeat = false); ; isRepeat = true) {
    if (isRepeat) {
      if (order(i.get(), $_2) < 0) {
        i.set(increase(i.get(), 1));
      } else {
        addTo(i, $_4);
      }
    }
    if (!(order(i.get(), $_9) < 0)) {
      break;
    }
    if (same(i.get(), $_1)) {
      continue;
    }
    print(rt, i.get());
  }
  echo(rt);
  do {
    print(rt, (temp = i.get(), i.set(increase(temp, -1)), temp));
  } while (!(order(i.get(), $_8) < 0));
  while (condition(true)) {
    const count = rounds($_5);
    for (let index = 0; index < count; index++) {
      k.set(index);
      if (same(k.get(), $_2)) {
        break;
      }
      print(rt, k.get());
    }
    break;
  }
  const count2 = rounds($_0);
  for (let index2 = 0; index2 < count2; index2++) {
    print(rt, $never);
  }
  if (count2 <= 0) {
    print(rt, " none ");
  }
  const elements = [soft("a"), [soft("b")]];
  for (let index3 = 0; index3 < elements.length; index3++) {
    v.set(elements[index3]);
    n.set(index3);
    print(rt, n.get(), v.get());
  }
  const elements2 = elementsOf($solo);
  for (let index4 = 0; index4 < elements2.length; index4++) {
    v.set(elements2[index4]);
    print(rt, v.get());
  }
  const characters = charactersOf($x);
  for (let index5 = 0; index5 < characters.length; index5++) {
    c.set(characters[index5]);
    print(rt, "<", c.get(), ">");
  }
  echo(rt);
  s.setAt($b, $_2);
  s.setAt($a, nullValue(rt));
  s.setAt($c, $_3);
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
    print(rt, $never);
  }
  const count3 = rounds($_2);
  for (let index6 = 0; index6 < count3; index6++) {
    if (!done) {
      done = true;
      print(rt, $first);
    } else {
      print(rt, $later);
    }
    if (!condition(true)) {
      print(rt, $never);
    }
  }
  echo(rt);
});
//# sourceMappingURL=loops.mjs.map
