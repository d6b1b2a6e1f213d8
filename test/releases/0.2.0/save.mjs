import {program} from "b4pjs/runtime/program";
import {place, soft, written} from "b4pjs/runtime/core";
import {tableInitialize} from "b4pjs/runtime/table-basics";
import {tableStyleRows} from "b4pjs/runtime/style";
import {tableSave} from "b4pjs/runtime/csv";
import {tableSave as tableSaveFunction} from "b4pjs/runtime/table-files";
import {tableSaveExcelFile} from "b4pjs/runtime/excel-save";
import {array} from "b4pjs/runtime/variables";
import {variableSave} from "b4pjs/runtime/json";
const softParts = soft("parts");
const softParts2 = soft("Parts");
const softRoot = soft("root");
export default program({ name: "save.b4p", url: import.meta.url }, function (rt) {
  const store = rt.globals.slot("store");
  tableInitialize(rt, "parts", [["Part", "Code", "Price", "Since", "Note"], ["Bolt", "007", written("1.50"), "2021-03-04", "a, b; c"], ["Mütter", "12345678901234567890", -0.25, "1999-12-31", "<b> & €"]]);
  tableStyleRows(rt, "parts", 0, "table", "boldface", true);
  tableSave(rt, softParts, "parts.csv");
  tableSaveFunction(rt, softParts, "parts.json", "JSON arrays");
  tableSaveFunction(rt, softParts, "parts.html", "HTML");
  tableSaveExcelFile(rt, softParts, softParts2, "parts.xlsx");
  store.set(softRoot);
  store.setAt("size", 2.5);
  store.setAt("open", true);
  store.setAt(["shelf", "label"], "top");
  array(rt, place(store, "bins"), [3, 5, 8]);
  variableSave(rt, place(store), "store.json");
});
//# sourceMappingURL=save.mjs.map
