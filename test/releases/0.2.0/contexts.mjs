import {echo, print, program} from "b4pjs/runtime/program";
import {Header, KeySeeker, add, cellAt, cellsIn, currentCell, currentCellsOf, defineFunction, functionBridge, matches, publish, rowsOf, same, selectedCellsOf, soft, wildcardMatcher, withTable} from "b4pjs/runtime/core";
import {tableInitialize} from "b4pjs/runtime/table-basics";
import {tableInsertColumns} from "b4pjs/runtime/table-columns";
const setOf1_1 = [-1, 1];
const softDot = soft(".");
const likeS = wildcardMatcher("S*");
const softBlank = soft("");
export default program({ name: "contexts.b4p", url: import.meta.url, functions: functionBridge }, function (rt) {
  let who, at, text, i, column, header;
  const nameColumn = new Header("Name"), nameColumn2 = new Header("Name"), spentColumn = new Header("Spent");
  const sumColumn = new Header("Sum");
  function names() {
    for (const billsRow of rowsOf(rt, "bills")) {
      print(rt, nameColumn.read(billsRow));
    }
    echo(rt);
  }
  defineFunction(rt, "procedure", ["names", []], { direct: names });
  tableInitialize(rt, "people", [["Name", "Spent"], ["Ana", 0], ["Ben", 0]]);
  tableInitialize(rt, "bills", [["Name", "Sum"], ["Ben", 5], ["Ana", 2], ["Ben", 1.5]]);
  for (const peopleRow of rowsOf(rt, "people")) {
    const seeker = new KeySeeker(true);
    for (const billsRow2 of rowsOf(rt, "bills")) {
      if (same(nameColumn.value(billsRow2), nameColumn2.value(peopleRow))) {
        spentColumn.write(peopleRow, add(spentColumn.value(peopleRow), sumColumn.value(billsRow2)));
      } else if (seeker.isUseful) {
        seeker.skip(billsRow2, [[nameColumn2.value(peopleRow), undefined, "Name"]]);
      }
    }
  }
  for (const peopleRow2 of rowsOf(rt, "people", "Name")) {
    who = peopleRow2.text;
    at = peopleRow2.row;
    echo(rt, at, " ", who, " ", currentCell(peopleRow2, 1), " ", cellsIn(rt.table("bills"), peopleRow2, "Sum").get());
  }
  for (const billsRow3 of rowsOf(rt, "bills")) {
    if (billsRow3.isNamed ?? billsRow3.select(setOf1_1)) print(rt, sumColumn.read(billsRow3), " ");
  }
  const billsRow4 = withTable(rt, "bills", 2);
  try {
    for (const cell of currentCellsOf(rt)) {
      text = cell.text;
      i = cell.index;
      print(rt, cellAt(cell, softDot, 0), "=", text, " ");
    }
  } finally {
    billsRow4.leave();
  }
  for (const billsCell of selectedCellsOf(rt, "bills", subject => matches(subject, likeS), 1)) {
    column = billsCell.column;
    header = billsCell.header;
    echo(rt, column, header, currentCell(billsCell));
  }
  names();
  tableInsertColumns(rt, "bills", "Id", softBlank, 0);
  names();
  for (const billsRow5 of rowsOf(rt, "bills")) {
    if (sumColumn.number(billsRow5) < 3) break;
    echo(rt, billsRow5.row);
  }
  publish(rt, { who, at, text, i, column, header });
});
//# sourceMappingURL=contexts.mjs.map
