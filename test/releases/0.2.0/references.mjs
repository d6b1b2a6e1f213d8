import {echo, program} from "b4pjs/runtime/program";
import {add, multiply, place, refer, soft, transact} from "b4pjs/runtime/core";
import {deleteVariables, existing, name, release, releaseAll} from "b4pjs/runtime/variables";
import {type} from "b4pjs/runtime/convert";
const softBern = soft("Bern");
const softAare = soft("Aare");
const softNydegg = soft("Nydegg");
export default program({ name: "references.b4p", url: import.meta.url }, function (rt) {
  const town = rt.globals.slot("town");
  const here = rt.globals.slot("here");
  const there = rt.globals.slot("there");
  const fixed = rt.globals.slot("fixed");
  const twin = rt.globals.slot("twin");
  const a = rt.globals.slot("a");
  const b = rt.globals.slot("b");
  town.set(softBern);
  town.setAt("river", softAare);
  refer(place(here), place(town));
  refer(place(there), place(here), true);
  refer(place(fixed), place(here));
  here.setAt("bridge", softNydegg);
  refer(place(here), place(town, "river"));
  echo(rt, there.get(), " ", fixed.get(), " ", town.field("bridge"), " ", name(rt, place(there)));
  refer(place(town, "self"), place(town));
  echo(rt, town.at(["self", "self", "river"]));
  transact(place(twin), "<==", place(town));
  release(rt, place(there), place(here), place(fixed));
  releaseAll(rt, place(twin), place(town));
  deleteVariables(rt, place(town));
  echo(rt, existing(rt, place(town)), " ", type(rt, here.peek()), " ", twin.field("river"));
  a.set(0);
  refer(place(b), place(a));
  const rounds = 3;
  for (let index = 0; index < rounds; index++) {
    a.set(add(a.current() ?? 0, 1));
    b.set(multiply(b.current() ?? 0, 2));
  }
  echo(rt, a.get());
});
//# sourceMappingURL=references.mjs.map
