import {program} from "b4pjs/runtime/program";
import {place, soft, written} from "b4pjs/runtime/core";
import {tableInitialize} from "b4pjs/runtime/table-basics";
import {tableStyleRows} from "b4pjs/runtime/style";
import {tableSave} from "b4pjs/runtime/csv";
import {tableSave as tableSave2} from "b4pjs/runtime/table-files";
import {tableSaveExcelFile} from "b4pjs/runtime/excel-save";
import {array} from "b4pjs/runtime/variables";
import {variableSave} from "b4pjs/runtime/json";
const $parts = soft("parts");
const $parts2 = soft("Parts");
const $root = soft("root");
export default program({ name: "save.b4p", url: import.meta.url }, function (rt) {
  const store = rt.globals.slot("store");
  tableInitialize(rt, "parts", [[soft("Part"), soft("Code"), soft("Price"), soft("Since"), soft("Note")], [soft("Bolt"), "007", written("1.50"), "2021-03-04", "a, b; c"], [soft("Mütter"), "12345678901234567890", -0.25, "1999-12-31", "<b> & €"]]);
  tableStyleRows(rt, "parts", 0, "table", "boldface", true);
  tableSave(rt, $parts, "parts.csv");
  tableSave2(rt, $parts, "parts.json", "JSON arrays");
  tableSave2(rt, $parts, "parts.html", "HTML");
  tableSaveExcelFile(rt, $parts, $parts2, "parts.xlsx");
  store.set($root);
  store.setAt("size", 2.5);
  store.setAt("open", true);
  store.ensure("shelf").setAt("label", "top");
  array(rt, place(store, "bins"), [3, 5, 8]);
  variableSave(rt, place(store), "store.json");
});
//# sourceMappingURL=save.mjs.map
