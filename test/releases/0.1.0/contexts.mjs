import {echo, print, program} from "b4pjs/runtime/program";
import {Header, add, cells, cellsIn, currentColumns, defineFunction, functionBridge, matches, publish, same, selectedColumns, selectedRows, soft, tableRows, wildcardMatcher, withTable} from "b4pjs/runtime/core";
import {row as row7, tableInitialize} from "b4pjs/runtime/table-basics";
import {tableInsertColumns} from "b4pjs/runtime/table-columns";
const $name = soft("Name");
const $value = soft(">.");
const $set = [-1, 1];
const $value2 = soft(".");
const $likeS = wildcardMatcher("S*");
const $value3 = soft("");
export default program({ name: "contexts.b4p", url: import.meta.url, functions: functionBridge }, function (rt) {
  let who, at, text, i, column, header;
  const nameColumn = new Header("Name");
  const nameColumn2 = new Header("Name");
  const spentColumn = new Header("Spent");
  const sumColumn = new Header("Sum");
  const sumColumn2 = new Header("Sum");
  const sumColumn3 = new Header("Sum");
  const nameColumn3 = new Header("Name");
  function names() {
    const row8 = tableRows(rt, "bills");
    try {
      while (row8.next()) {
        print(rt, nameColumn3.read(row8));
      }
    } finally {
      row8.leave();
    }
    echo(rt);
  }
  defineFunction(rt, "procedure", ["names", []], { direct: names });
  tableInitialize(rt, "people", [[soft("Name"), soft("Spent")], [soft("Ana"), 0], [soft("Ben"), 0]]);
  tableInitialize(rt, "bills", [[soft("Name"), soft("Sum")], [soft("Ben"), 5], [soft("Ana"), 2], [soft("Ben"), 1.5]]);
  const row = tableRows(rt, "people");
  try {
    while (row.next()) {
      const row2 = tableRows(rt, "bills");
      try {
        while (row2.next()) {
          if (same(nameColumn.operand(row2), nameColumn2.operand(row))) {
            spentColumn.write(row, add(spentColumn.operand(row), sumColumn.operand(row2)));
          }
        }
      } finally {
        row2.leave();
      }
    }
  } finally {
    row.leave();
  }
  const row3 = tableRows(rt, "people", $name);
  try {
    while (row3.next()) {
      who = row3.text;
      at = row3.row;
      echo(rt, at, " ", who, " ", cells(row3, $value).get(), " ", cellsIn(rt.table("bills"), rt.context, "Sum").get());
    }
  } finally {
    row3.leave();
  }
  const row4 = selectedRows(rt, "bills", () => $set);
  try {
    while (row4.next()) {
      print(rt, sumColumn2.read(row4), " ");
    }
  } finally {
    row4.leave();
  }
  const row5 = withTable(rt, "bills", 2);
  try {
    const cell = currentColumns(rt);
    try {
      while (cell.next()) {
        text = cell.text;
        i = cell.index;
        print(rt, cells(cell, $value2, 0).get(), "=", text, " ");
      }
    } finally {
      cell.leave();
    }
  } finally {
    row5.leave();
  }
  const cell2 = selectedColumns(rt, "bills", subject => matches(subject, $likeS), 1);
  try {
    while (cell2.next()) {
      column = cell2.column;
      header = cell2.header;
      echo(rt, column, header, cells(cell2, $value2).get());
    }
  } finally {
    cell2.leave();
  }
  names();
  tableInsertColumns(rt, "bills", "Id", $value3, 0);
  names();
  const row6 = tableRows(rt, "bills");
  try {
    while (row6.next()) {
      if (sumColumn3.number(row6) < 3) {
        break;
      }
      echo(rt, row7(rt));
    }
  } finally {
    row6.leave();
  }
  publish(rt, { who, at, text, i, column, header });
});
//# sourceMappingURL=contexts.mjs.map
