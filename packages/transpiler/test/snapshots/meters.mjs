import {echo, program} from "b4pjs/runtime/program";
import {Header, callFunction, checked, codeSite, columnsOf, currentCell, currentValue, defineFunction, equal, functionBridge, increase, numeric, or, order, rowsOf, runGeneral, setCurrentCell, subtract} from "b4pjs/runtime/core";
import {tableColumnNumber} from "b4pjs/runtime/table-headers";
import {tableInsertColumns} from "b4pjs/runtime/table-columns";
import {round} from "b4pjs/runtime/math";
import {tableInitialize} from "b4pjs/runtime/table-basics";
import {plainTableStyleTheme} from "b4pjs/runtime/themes";
import {tableList} from "b4pjs/runtime/table-list";
import {carryCompiler} from "b4pjs/runtime/compiler";
const usageCostSet = ["Usage", "Cost"];
export default program({
  name: "meters.b4p",
  contract: 3,
  url: import.meta.url,
  recursive: true,
  functions: functionBridge
}, function (rt) {
  carryCompiler(rt, {});
  const globalFirstDay = rt.globals.slot("first day");
  const globalMended = rt.globals.slot("mended");
  const meterColumn = new Header("Meter"), usageColumn = new Header("Usage"), friColumn = new Header("Fri");
  const monColumn = new Header("Mon"), costColumn = new Header("Cost");
  const tariffCode = codeSite(rt, "expression");
  const tableColumn = new Header("Table"), ruleColumn = new Header("Rule");
  function mendReadings(meters) {
    if (globalFirstDay.exists || globalMended.exists) return runGeneral(rt, mendReadingsEntry, meters);
    let firstDay, mended;
    firstDay = tableColumnNumber(rt, meters, "Mon");
    for (const metersRow of rowsOf(rt, meters)) {
      mended = 0;
      for (const metersCell of columnsOf(rt, meters, metersRow.row)) {
        if (metersCell.column > firstDay) {
          if (or(equal(currentCell(metersCell), ""), order(currentValue(metersCell), currentValue(metersCell, -1)) < 0)) {
            setCurrentCell(metersCell, currentCell(metersCell, -1));
            mended++;
          }
        }
      }
      if (mended > 0) echo(rt, "Mended ", mended, " for ", meterColumn.read(metersRow));
    }
  }
  function addUsage(scope) {
    tableInsertColumns(rt, scope.variable("meters").get(), usageCostSet);
    for (const metersRow of rowsOf(rt, scope.variable("meters").get())) {
      usageColumn.write(metersRow, subtract(friColumn.value(metersRow), monColumn.value(metersRow)));
      costColumn.write(metersRow, round(rt, tariffCode(scope.variable("tariff").get())(), 0.05));
    }
  }
  const mendReadingsEntry = defineFunction(rt, "procedure", ["mend readings", [["meters", "string"]]], { direct: mendReadings, general: mendReadingsByName });
  defineFunction(rt, "procedure", ["add usage", [["meters", "string"], ["tariff", "string"]]], { general: addUsage });
  tableInitialize(rt, "water", [["Meter", "Mon", "Tue", "Wed", "Thu", "Fri"], ["North", 10, 12, "", 11, 19], ["South", 5, 9, 14, 20, 27]]);
  tableInitialize(rt, "tariffs", [["Table", "Rule"], ["water", "2 + [Usage] * 1.35"]]);
  for (const tariffsRow of rowsOf(rt, "tariffs")) {
    mendReadings(checked(tableColumn.value(tariffsRow), "string", "meters", "mend readings"));
    callFunction(rt, "add usage", [tableColumn.read(tariffsRow), ruleColumn.read(tariffsRow)]);
    plainTableStyleTheme(rt, tableColumn.value(tariffsRow), "Zebra");
    tableList(rt, tableColumn.value(tariffsRow));
  }
  // Slower copies that look their variables up, for when a check above fails.
  function mendReadingsByName(scope) {
    scope.target("first day").set(tableColumnNumber(rt, scope.variable("meters").peek(), "Mon"));
    for (const metersRow of rowsOf(rt, scope.variable("meters").get())) {
      scope.target("mended").set(0);
      for (const metersCell of columnsOf(rt, scope.variable("meters").get(), metersRow.row)) {
        if (metersCell.column > numeric(scope.variable("first day").get())) {
          if (or(equal(currentCell(metersCell), ""), order(currentValue(metersCell), currentValue(metersCell, -1)) < 0)) {
            setCurrentCell(metersCell, currentCell(metersCell, -1));
            scope.target("mended").set(increase(scope.target("mended").get(), 1));
          }
        }
      }
      if (numeric(scope.variable("mended").get()) > 0) echo(rt, "Mended ", scope.variable("mended").get(), " for ", meterColumn.read(metersRow));
    }
  }
});
