import {echo, program} from "b4pjs/runtime/program";
import {allMembers, place, publish, soft} from "b4pjs/runtime/core";
import {tableLoad} from "b4pjs/runtime/csv";
import {tableList} from "b4pjs/runtime/table-list";
import {tableLoad as tableLoadFunction} from "b4pjs/runtime/table-files";
import {tableLoadExcelFile} from "b4pjs/runtime/excel-load";
import {variableLoad} from "b4pjs/runtime/json";
const softT = soft("t");
const softParts = soft("Parts");
export default program({ name: "load.b4p", url: import.meta.url }, function (rt) {
  let bin;
  const store = rt.globals.slot("store");
  tableLoad(rt, "t", "parts.csv");
  tableList(rt, "t");
  tableLoadFunction(rt, "t", "parts.json", "JSON TABLE");
  tableList(rt, "t");
  tableLoadFunction(rt, "t", "parts.html", "HTML");
  tableList(rt, "t");
  tableLoadExcelFile(rt, softT, "parts.xlsx", softParts);
  tableList(rt, "t");
  variableLoad(rt, place(store), "store.json", "JSON B4P");
  const member = allMembers(place(store, "bins"));
  while (member.next()) {
    bin = member.value;
    echo(rt, bin);
  }
  echo(rt, store.get(), " ", store.field("size"), " ", store.field("open"), " ", store.at(["shelf", "label"]));
  echo(rt, store.field("missing"));
  publish(rt, { bin });
});
//# sourceMappingURL=load.mjs.map
