import {echo, program} from "b4pjs/runtime/program";
import {Span, cellsIn, defineFunction, functionBridge, local, place, referenceArgument, runGeneral, soft, transact} from "b4pjs/runtime/core";
import {array, existing, structure, variableMembers} from "b4pjs/runtime/variables";
import {tableInitialize} from "b4pjs/runtime/table-basics";
import {tableList} from "b4pjs/runtime/table-list";
const aBSet = [soft("a"), soft("b")];
const setOf1_2 = [1, 2];
const softO = soft("O");
const bCSet = [soft("b"), soft("c")];
const setOf20_30 = [20, 30];
const softLeaf = soft("leaf");
const softN = soft("N");
export default program({ name: "transactions.b4p", url: import.meta.url, functions: functionBridge }, function (rt) {
  const old = rt.globals.slot("old");
  const newVariable = rt.globals.slot("new");
  const tree = rt.globals.slot("tree");
  const row = rt.globals.slot("row");
  const list = rt.globals.slot("list");
  function show(v) {
    echo(rt, v.get(), " ", variableMembers(rt, place(v)));
  }
  function reset() {
    if (newVariable.exists) return runGeneral(rt, resetEntry);
    const newVariable2 = local(rt, "new");
    structure(rt, place(old), aBSet, setOf1_2);
    old.set(softO);
    structure(rt, place(newVariable2), bCSet, setOf20_30);
    newVariable2.set("N");
  }
  const showEntry = defineFunction(rt, "procedure", ["show", [["v", "all", "reference"]]], { direct: show });
  const resetEntry = defineFunction(rt, "procedure", ["reset", []], { direct: reset, general: resetByName });
  old.set(0);
  newVariable.set(0);
  reset();
  transact(place(old), "<==", place(newVariable));
  show(referenceArgument(place(old), showEntry, 0));
  reset();
  transact(place(old), "&<==", place(newVariable));
  show(referenceArgument(place(old), showEntry, 0));
  reset();
  transact(place(old), "|<==^", place(newVariable));
  show(referenceArgument(place(old), showEntry, 0));
  reset();
  transact(place(old), "+<==", place(newVariable));
  show(referenceArgument(place(old), showEntry, 0));
  reset();
  transact(place(old), "<=>^", place(newVariable));
  show(referenceArgument(place(old), showEntry, 0));
  show(referenceArgument(place(newVariable), showEntry, 0));
  reset();
  transact(place(old), "<<=", place(newVariable));
  echo(rt, existing(rt, place(newVariable)));
  tree.setAt(["left", "left"], softLeaf);
  transact(place(tree), "<<=", place(tree, "left"));
  echo(rt, tree.field("left"));
  tableInitialize(rt, "t", [["Id", "Town"], [1, "Graz"], [2, "Linz"]]);
  tableInitialize(rt, "u", [["Town"], ["Wels"]]);
  transact(place(row), "<==", cellsIn(rt.table("t"), rt.context, new Span(undefined, undefined), 1));
  row.setAt("Zip", 8010);
  transact(cellsIn(rt.table("t"), rt.context, new Span(undefined, undefined), 1), "<==", place(row));
  transact(cellsIn(rt.table("u"), rt.context, new Span(undefined, undefined), 1), "+<<=", cellsIn(rt.table("t"), rt.context, "Id", 2, new Span(undefined, undefined)));
  array(rt, place(list), [7, soft("Enns")]);
  transact(cellsIn(rt.table("t"), rt.context, new Span(undefined, undefined), 2), "|<==", place(list));
  transact(cellsIn(rt.table("t"), rt.context, new Span(undefined, undefined), 1), "&<=>", cellsIn(rt.table("u"), rt.context, new Span(undefined, undefined), 2));
  tableList(rt, "t");
  tableList(rt, "u");
  // Slower copies that look their variables up, for when a check above fails.
  function resetByName(scope) {
    structure(rt, place(scope.target("old")), aBSet, setOf1_2);
    scope.target("old").set(softO);
    structure(rt, place(scope.target("new")), bCSet, setOf20_30);
    scope.target("new").set(softN);
  }
});
//# sourceMappingURL=transactions.mjs.map
