import {echo, program} from "b4pjs/runtime/program";
import {add, holdsNumeral, multiply, numeric, place, refer, transact, writeBack} from "b4pjs/runtime/core";
import {deleteVariables, existing, name, release, releaseAll} from "b4pjs/runtime/variables";
import {type} from "b4pjs/runtime/convert";
export default program({ name: "references.b4p", url: import.meta.url }, function (rt) {
  const town = rt.globals.slot("town");
  const here = rt.globals.slot("here");
  const there = rt.globals.slot("there");
  const fixed = rt.globals.slot("fixed");
  const twin = rt.globals.slot("twin");
  const a = rt.globals.slot("a");
  const b = rt.globals.slot("b");
  town.set("Bern");
  town.setAt("river", "Aare");
  refer(place(here), place(town));
  refer(place(there), place(here), true);
  refer(place(fixed), place(here));
  here.setAt("bridge", "Nydegg");
  refer(place(here), place(town, "river"));
  echo(rt, there.get(), " ", fixed.get(), " ", town.field("bridge"), " ", name(rt, place(there)));
  refer(place(town, "self"), place(town));
  echo(rt, town.child("self").child("self").field("river"));
  transact(place(twin), "<==", place(town));
  release(rt, place(there), place(here), place(fixed));
  releaseAll(rt, place(twin), place(town));
  deleteVariables(rt, place(town));
  echo(rt, existing(rt, place(town)), " ", type(rt, here.peek()), " ", twin.field("river"));
  a.set(0);
  refer(place(b), place(a));
  if (holdsNumeral(a) && holdsNumeral(b)) {
    let a2, aText;
    a2 = numeric(aText = a.get());
    let b2, bText;
    b2 = numeric(bText = b.get());
    const count = 3;
    for (let index = 0; index < count; index++) {
      a2 = a2 + 1;
      aText = undefined;
      b2 = b2 * 2;
      bText = undefined;
    }
    writeBack(a, aText ?? a2);
    writeBack(b, bText ?? b2);
  } else {
    const count2 = 3;
    for (let index2 = 0; index2 < count2; index2++) {
      a.set(add(a.current() ?? 0, 1));
      b.set(multiply(b.current() ?? 0, 2));
    }
  }
  echo(rt, a.get());
});
//# sourceMappingURL=references.mjs.map
