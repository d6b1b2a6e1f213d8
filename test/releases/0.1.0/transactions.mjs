import {echo, program} from "b4pjs/runtime/program";
import {Span, cellsIn, defineFunction, functionBridge, local, place, referenceArgument, runGeneral, soft, transact} from "b4pjs/runtime/core";
import {array, existing, structure, variableMembers} from "b4pjs/runtime/variables";
import {tableInitialize} from "b4pjs/runtime/table-basics";
import {tableList} from "b4pjs/runtime/table-list";
const $set = [soft("a"), soft("b")];
const $set2 = [1, 2];
const $o = soft("O");
const $set3 = [soft("b"), soft("c")];
const $set4 = [20, 30];
const $n = soft("N");
export default program({ name: "transactions.b4p", url: import.meta.url, functions: functionBridge }, function (rt) {
  const old = rt.globals.slot("old");
  const new2 = rt.globals.slot("new");
  const tree = rt.globals.slot("tree");
  const row = rt.globals.slot("row");
  const list = rt.globals.slot("list");
  function show(v) {
    echo(rt, v.get(), " ", variableMembers(rt, place(v)));
  }
  function reset() {
    if (new2.exists) {
      return runGeneral(rt, resetEntry);
    }
    const new3 = local(rt, "new");
    structure(rt, place(old), $set, $set2);
    old.set($o);
    structure(rt, place(new3), $set3, $set4);
    new3.set($n);
  }
  function resetByName(scope) {
    structure(rt, place(scope.target("old")), $set, $set2);
    scope.target("old").set($o);
    structure(rt, place(scope.target("new")), $set3, $set4);
    scope.target("new").set($n);
  }
  const showEntry = defineFunction(rt, "procedure", ["show", [["v", "all", "reference"]]], { direct: show });
  const resetEntry = defineFunction(rt, "procedure", ["reset", []], { direct: reset, general: resetByName });
  old.set(0);
  new2.set(0);
  reset();
  transact(place(old), "<==", place(new2));
  show(referenceArgument(place(old), showEntry, 0));
  reset();
  transact(place(old), "&<==", place(new2));
  show(referenceArgument(place(old), showEntry, 0));
  reset();
  transact(place(old), "|<==^", place(new2));
  show(referenceArgument(place(old), showEntry, 0));
  reset();
  transact(place(old), "+<==", place(new2));
  show(referenceArgument(place(old), showEntry, 0));
  reset();
  transact(place(old), "<=>^", place(new2));
  show(referenceArgument(place(old), showEntry, 0));
  show(referenceArgument(place(new2), showEntry, 0));
  reset();
  transact(place(old), "<<=", place(new2));
  echo(rt, existing(rt, place(new2)));
  tree.ensure("left").setAt("left", "leaf");
  transact(place(tree), "<<=", place(tree, "left"));
  echo(rt, tree.field("left"));
  tableInitialize(rt, "t", [[soft("Id"), soft("Town")], [1, soft("Graz")], [2, soft("Linz")]]);
  tableInitialize(rt, "u", [[soft("Town")], [soft("Wels")]]);
  transact(place(row), "<==", cellsIn(rt.table("t"), rt.context, new Span(undefined, undefined), 1));
  row.setAt("Zip", 8010);
  transact(cellsIn(rt.table("t"), rt.context, new Span(undefined, undefined), 1), "<==", place(row));
  transact(cellsIn(rt.table("u"), rt.context, new Span(undefined, undefined), 1), "+<<=", cellsIn(rt.table("t"), rt.context, "Id", 2, new Span(undefined, undefined)));
  array(rt, place(list), [7, "Enns"]);
  transact(cellsIn(rt.table("t"), rt.context, new Span(undefined, undefined), 2), "|<==", place(list));
  transact(cellsIn(rt.table("t"), rt.context, new Span(undefined, undefined), 1), "&<=>", cellsIn(rt.table("u"), rt.context, new Span(undefined, undefined), 2));
  tableList(rt, "t");
  tableList(rt, "u");
});
//# sourceMappingURL=transactions.mjs.map
