import {echo, program} from "b4pjs/runtime/program";
import {CellPattern, Fusion, Header, KeySeeker, PerText, Span, Unchanging, add, and, cellsIn, contextOf, currentCell, currentValue, equal, fusedSelector, globalValue, indexJoins, keyed, keyedComparison, lookUp, matches, minus, multiply, numbersAcross, numbersDown, operand, or, order, place, plus, publish, rowsOf, same, setCurrentCell, setLookedUp, soft, supplied, valueAt, valuesDown, wildcardMatcher, written} from "b4pjs/runtime/core";
import {tableAppend, tableInitialize, tableLength} from "b4pjs/runtime/table-basics";
import {str} from "b4pjs/runtime/convert";
import {pick} from "b4pjs/runtime/selection";
import {structure} from "b4pjs/runtime/variables";
import {average, max, min, sum} from "b4pjs/runtime/series";
import {left, length, replaceAll, trim} from "b4pjs/runtime/strings";
import {tableSearchRow} from "b4pjs/runtime/table-search";
import {sumIf} from "b4pjs/runtime/conditional";
import {tableLookup} from "b4pjs/runtime/table-lookup";
import {tableKeepSelectedRows} from "b4pjs/runtime/table-rows";
import {tableList} from "b4pjs/runtime/table-list";
const softTea = soft("tea");
const softJam = soft("jam");
const softOil = soft("oil");
const numeral2_50 = written("2.50");
const softBlank = soft("");
const countPriceSet = ["Count", "Price"];
const like7 = wildcardMatcher("*7");
const kindShelfSet = ["Kind", "Shelf"];
const likeItem1 = wildcardMatcher("item 1*");
export default program({ name: "tables.b4p", url: import.meta.url }, function (rt) {
  let i, total, c, kind, r, wanted;
  const tax = rt.globals.slot("tax");
  let last = supplied(rt, "last");
  const loopFusion = new Fusion(rt);
  const noteColumn = new Header("Note"), countColumn = new Header("Count");
  const loopFusion2 = new Fusion(rt);
  const valueColumn = new Header("Value"), priceColumn = new Header("Price"), kindColumn = new Header("Kind");
  const loopFusion3 = new Fusion(rt), loopFusion4 = new Fusion(rt), loopFusion5 = new Fusion(rt);
  const loopFusion6 = new Fusion(rt);
  const itemColumn = new Header("Item");
  const loopFusion7 = new Fusion(rt), loopFusion8 = new Fusion(rt), loopFusion9 = new Fusion(rt);
  const loopFusion10 = new Fusion(rt), loopFusion11 = new Fusion(rt), loopFusion12 = new Fusion(rt);
  const kindColumn2 = new Header("Kind"), shelfColumn = new Header("Shelf"), countColumn2 = new Header("Count");
  const itemColumn2 = new Header("Item");
  const loopFusion13 = new Fusion(rt);
  const cellPattern = new CellPattern("*7"), cellPattern2 = new CellPattern("item 1*");
  let argument, argument2, argument3, argument4, argument5, argument6;
  tableInitialize(rt, "stock", [["Item", "Kind", "Count", "Price", "Value", "Note"]]);
  for (i = 1; i <= 90; i++) {
    tableAppend(rt, "stock", [[" item " + str.number(i), pick(rt, i % 3, () => softTea, () => softJam, () => softOil), i % 7, numeral2_50, softBlank, softBlank]]);
  }
  tableInitialize(rt, "kinds", [["Kind", "Shelf", "Sold"], ["tea", "A", 0], ["jam", "B", 0], ["oil", "C", 0]]);
  structure(rt, place(tax), [soft("tea"), soft("jam"), soft("oil")], [1, 2, 3]);
  total = 0;
  for (const stockRow of rowsOf(rt, "stock")) {
    if (loopFusion.overRows(fusedLoopInLine9, stockRow) && loopFusion.hasEnded) break;
    noteColumn.write(stockRow, (argument = countColumn.read(stockRow), typeof argument === "number" ? max.numbers(argument, 3) : max(rt, argument, 3)));
  }
  countColumn.writeAt(rt.table("stock"), 40, "");
  for (const stockRow2 of rowsOf(rt, "stock")) {
    if (loopFusion2.overRows(fusedLoopInLine11, stockRow2, last, total)) {
      total = loopFusion2.totals[0];
      if (loopFusion2.results[1] !== undefined) last = loopFusion2.results[1];
    }
    if (loopFusion2.hasEnded) break;
    valueColumn.write(stockRow2, multiply(countColumn.value(stockRow2), priceColumn.value(stockRow2)));
    total += valueColumn.number(stockRow2, "+");
    last = kindColumn.read(stockRow2);
  }
  for (const stockRow3 of rowsOf(rt, "stock")) {
    if (loopFusion3.overRows(fusedLoopInLine12, stockRow3, tax) && loopFusion3.hasEnded) break;
    countColumn.write(stockRow3, countColumn.number(stockRow3, "*") * 2);
    noteColumn.write(stockRow3, add((argument2 = countColumn.read(stockRow3), typeof argument2 === "number" ? max.numbers(argument2, 3) : max(rt, argument2, 3)), tax.at(kindColumn.value(stockRow3))));
  }
  for (const stockRow4 of rowsOf(rt, "stock")) {
    if (loopFusion4.overRows(fusedLoopInLine13, stockRow4) && loopFusion4.hasEnded) break;
    if (stockRow4.row > 2) valueColumn.write(stockRow4, add((argument3 = countColumn.readAt(stockRow4.table, stockRow4.row - 1), typeof argument3 === "number" ? min.numbers(argument3, 9) : min(rt, argument3, 9)), sum.series(numbersDown(stockRow4, true, "Count", stockRow4.row - 2, stockRow4.row))));
  }
  for (const stockRow5 of rowsOf(rt, "stock")) {
    if (loopFusion5.overRows(fusedLoopInLine14, stockRow5) && loopFusion5.hasEnded) break;
    noteColumn.write(stockRow5, max.series(numbersAcross(stockRow5, false, "Count", "Value")));
    valueColumn.write(stockRow5, valueColumn.number(stockRow5, "+") + average(rt, valueAt(stockRow5, countPriceSet)));
  }
  const trimByItem = new PerText(rt, "Item");
  const resultByKind = new PerText(rt, "Kind");
  for (const stockRow6 of rowsOf(rt, "stock")) {
    if (loopFusion6.overRows(fusedLoopInLine15, stockRow6, trimByItem, resultByKind) && loopFusion6.hasEnded) break;
    itemColumn.write(stockRow6, trimByItem.find(stockRow6) ?? trimByItem.keep((argument4 = itemColumn.read(stockRow6), typeof argument4 === "string" ? trim.string(argument4) : trim(rt, argument4))));
    kindColumn.write(stockRow6, resultByKind.find(stockRow6) ?? resultByKind.keep(plus((argument5 = kindColumn.read(stockRow6), typeof argument5 === "number" ? str.number(argument5) : str(rt, argument5)))));
    kindColumn.write(stockRow6, minus(kindColumn.value(stockRow6)));
  }
  const resultByItem = new PerText(rt, "Item");
  const resultByKind2 = new PerText(rt, "Kind", "kinds");
  const unchangingLeft = new Unchanging(rt);
  for (const stockRow7 of rowsOf(rt, "stock")) {
    if (loopFusion7.overRows(fusedLoopInLine16, stockRow7, resultByItem, resultByKind2, unchangingLeft) && loopFusion7.hasEnded) break;
    if (resultByItem.find(stockRow7) ?? resultByItem.keep(matches(itemColumn.read(stockRow7), like7))) noteColumn.write(stockRow7, resultByKind2.find(stockRow7) ?? resultByKind2.keep(add(lookUp(rt.table("kinds"), "Kind", kindColumn.value(stockRow7), "Shelf"), unchangingLeft.value ?? unchangingLeft.keep(left.stringNumber("--", 1)))));
  }
  for (const stockRow8 of rowsOf(rt, "stock")) {
    const table = rt.table("kinds");
    const row = kindColumn.value(stockRow8);
    setLookedUp(table, "Kind", row, "Sold", add(lookUp(table, "Kind", row, "Sold"), countColumn.value(stockRow8)));
  }
  for (const stockRow9 of rowsOf(rt, "stock").inColumns(["Price", "Value"])) {
    for (const stockCell of stockRow9.cells()) {
      if (loopFusion8.overCells(fusedLoopInLine18, stockCell) && loopFusion8.hasEnded) break;
      if (or(currentCell(stockCell) === "", order(currentValue(stockCell), currentValue(stockCell, -1)) < 0)) setCurrentCell(stockCell, currentCell(stockCell, -1));
    }
  }
  for (const stockRow10 of rowsOf(rt, "stock")) {
    for (c = 2; c < 4; c++) {
      if (loopFusion9.inRow(fusedLoopInLine19, stockRow10, total, c)) {
        total = loopFusion9.totals[0];
        c = loopFusion9.totals[1];
        if (!(c < 4)) break;
      }
      total += operand(valueAt(stockRow10, c), "+");
    }
  }
  for (const stockRow11 of rowsOf(rt, "stock", "Kind")) {
    if (loopFusion10.overRows(fusedLoopInLine20, stockRow11, kind, total)) {
      if (loopFusion10.results[0] !== undefined) kind = loopFusion10.results[0];
      total = loopFusion10.totals[1];
    }
    if (loopFusion10.hasEnded) break;
    kind = stockRow11.text;
    total += length.string(kind) + countColumn.number(stockRow11, "+");
  }
  for (r = 1; r < tableLength(rt, "stock"); r++) {
    if (loopFusion11.inTable(fusedLoopInLine21, "stock", total, r)) {
      total = loopFusion11.totals[0];
      r = loopFusion11.totals[1];
      if (!(r < tableLength(rt, "stock"))) break;
    }
    total += operand(valueColumn.readAt(rt.table("stock"), r), "+");
  }
  echo(rt, total, " ", globalValue(rt, "last", last), " ", sum.series(numbersDown(rt.table("stock"), true, "Value", undefined, undefined)), " ", max.series(numbersAcross(rt.table("stock"), false, "Count", "Value", 3)));
  const elements = [soft("tea"), soft("oil")];
  for (let index = 0; index < elements.length; index++) {
    wanted = elements[index];
    const seeker = new KeySeeker(true);
    for (const stockRow12 of rowsOf(rt, "stock")) {
      if (loopFusion12.overRows(fusedLoopInLine26, stockRow12, wanted, seeker, total)) total = loopFusion12.totals[0];
      if (loopFusion12.hasEnded) break;
      if (same(kindColumn.value(stockRow12), wanted)) {
        total++;
      } else if (seeker.isUseful) {
        seeker.skip(stockRow12, [[wanted, undefined, "Kind"]]);
      }
    }
    echo(rt, tableSearchRow(rt, "stock", keyed(() => same(kindColumn2.value(contextOf(rt)), wanted), () => [[wanted, undefined, "Kind"]], true)), " ", sumIf(rt, valuesDown(rt.table("kinds"), "Sold", undefined, undefined), cellsIn(rt.table("kinds"), rt.context, "Kind", new Span(undefined, undefined)).get(), keyedComparison(subject => equal(subject, wanted), () => [[wanted, undefined]])));
    tableInitialize(rt, "one", [kindShelfSet, [wanted]]);
    indexJoins(rt);
    tableLookup(rt, "one", "Kind", "Shelf", "kinds", "Kind", "Shelf");
    echo(rt, total, " ", (argument6 = shelfColumn.readAt(rt.table("one"), 1), typeof argument6 === "string" ? replaceAll.threeStrings(argument6, "A", "top") : replaceAll(rt, argument6, "A", "top")));
  }
  const resultByItem2 = new PerText(rt, "Item");
  tableKeepSelectedRows(rt, "stock", fusedSelector(rt, () => and(countColumn2.number(contextOf(rt)) > 8, resultByItem2.find(contextOf(rt)) ?? resultByItem2.keep(!matches(itemColumn2.read(contextOf(rt)), likeItem1))), picker => loopFusion13.overRows(fusedLoopInLine32, picker, resultByItem2, picker) && loopFusion13.hasEnded));
  tableList(rt, "stock");
  tableList(rt, "kinds");
  publish(rt, { i, total, last, c, kind, r, wanted });
  // Faster copies of table loops. Each hands back any round that it cannot do.
  function fusedLoopInLine9(fusion) {
    const count = fusion.plainNumbers("Count"), noteAt = fusion.find("Note"), end = fusion.end;
    for (let row = fusion.start; row < end; row++, fusion.reached = row) {
      fusion.setNumber(noteAt, row, max.numbers(count[row], 3));
    }
  }
  function fusedLoopInLine11(fusion, last, totalBefore) {
    const count = fusion.numbers("Count"), price = fusion.numbers("Price"), valueAt2 = fusion.find("Value");
    const kindAt = fusion.find("Kind"), end = fusion.end;
    for (let row = fusion.start, total = +totalBefore; row < end; fusion.totals[0] = total, fusion.results[1] = last, row++, fusion.reached = row) {
      fusion.setNumber(valueAt2, row, count[row] * price[row]);
      const value = fusion.number(valueAt2, row);
      if (value !== value) break;
      const operand2 = value;
      total += operand2;
      last = fusion.value(kindAt, row);
    }
  }
  function fusedLoopInLine12(fusion, tax) {
    const countAt = fusion.find("Count"), kindAt = fusion.find("Kind"), noteAt = fusion.find("Note");
    const end = fusion.end;
    for (let row = fusion.start; row < end; row++, fusion.reached = row) {
      const count = fusion.number(countAt, row);
      if (count !== count) break;
      fusion.backUp(0, row, countAt, row);
      fusion.setNumber(countAt, row, count * 2);
      const count2 = fusion.plainNumber(countAt, row);
      if (count2 !== count2) break;
      fusion.setNumber(noteAt, row, max.numbers(count2, 3) + operand(tax.at(fusion.value(kindAt, row, true)), "+"));
    }
  }
  function fusedLoopInLine13(fusion) {
    const countAt = fusion.find("Count"), valueAt2 = fusion.find("Value"), end = fusion.end;
    for (let row = fusion.start; row < end; row++, fusion.reached = row) {
      if (row > 2) {
        const count = fusion.plainNumber(countAt, row - 1);
        if (count !== count) break;
        fusion.setNumber(valueAt2, row, min.numbers(count, 9) + sum.series(fusion.down(countAt, row - 2, row, true)));
      }
    }
  }
  function fusedLoopInLine14(fusion) {
    const countAt = fusion.find("Count"), valueAt2 = fusion.find("Value"), noteAt = fusion.find("Note");
    const columns = fusion.findAll(countPriceSet), end = fusion.end;
    for (let row = fusion.start; row < end; row++, fusion.reached = row) {
      fusion.backUp(0, row, noteAt, row);
      fusion.set(noteAt, row, max.series(fusion.across(countAt, valueAt2, row, false)));
      const operand2 = average.series(fusion.among(columns, row, true));
      const value = fusion.number(valueAt2, row);
      if (value !== value) break;
      fusion.setNumber(valueAt2, row, value + operand2);
    }
  }
  function fusedLoopInLine15(fusion, trimByItem, resultByKind) {
    let argument, argument2;
    const itemAt = fusion.find("Item"), kindAt = fusion.find("Kind"), end = fusion.end;
    for (let row = fusion.start; row < end; row++, fusion.reached = row) {
      if (!fusion.isTrimmed(itemAt, row)) {
        fusion.backUp(0, row, itemAt, row);
        fusion.set(itemAt, row, trimByItem.findIn(fusion.table, itemAt, row) ?? trimByItem.keep((argument = fusion.value(itemAt, row), typeof argument === "string" ? trim.string(argument) : trim(rt, argument))));
      }
      if (!fusion.isNumber(kindAt, row)) {
        fusion.backUp(1, row, kindAt, row);
        fusion.update(kindAt, row, resultByKind.findIn(fusion.table, kindAt, row) ?? resultByKind.keep(plus((argument2 = fusion.value(kindAt, row), typeof argument2 === "number" ? str.number(argument2) : str(rt, argument2)))));
      }
      fusion.update(kindAt, row, minus(fusion.value(kindAt, row, true)));
    }
  }
  function fusedLoopInLine16(fusion, resultByItem, resultByKind, unchangingLeft) {
    const itemAt = fusion.find("Item"), kindAt = fusion.find("Kind"), noteAt = fusion.find("Note");
    const end = fusion.end;
    for (let row = fusion.start; row < end; row++, fusion.reached = row) {
      if (resultByItem.findIn(fusion.table, itemAt, row) ?? resultByItem.keep(fusion.fits(itemAt, row, cellPattern))) fusion.set(noteAt, row, resultByKind.findIn(fusion.table, kindAt, row) ?? resultByKind.keep(add(lookUp(rt.table("kinds"), "Kind", fusion.value(kindAt, row, true), "Shelf"), unchangingLeft.value ?? unchangingLeft.keep(left.stringNumber("--", 1)))));
    }
  }
  function fusedLoopInLine18(fusion) {
    const row = fusion.row, end = fusion.end;
    for (let index = fusion.start; index < end; index++, fusion.reached = index) {
      const column = fusion.columnAt(index), cell = fusion.number(column, row), cell2 = fusion.number(column < 1 ? 0 : column - 1, row);
      if (cell !== cell || cell2 !== cell2) break;
      if (fusion.isBlank(column, row) || cell < cell2) fusion.copy(column, row, column < 1 ? 0 : column - 1, row);
    }
  }
  function fusedLoopInLine19(fusion, totalBefore, cBefore) {
    const row = fusion.row, end = fusion.end;
    for (let round = fusion.start, total = +totalBefore, c = +cBefore; round < end && c < 4; c++, fusion.totals[0] = total, fusion.totals[1] = c, round++, fusion.reached = round) {
      const cell = fusion.number(c, row);
      if (cell !== cell) break;
      const operand2 = cell;
      total += operand2;
    }
  }
  function fusedLoopInLine20(fusion, kind, totalBefore) {
    const count = fusion.numbers("Count"), end = fusion.end;
    for (let row = fusion.start, total = +totalBefore; row < end; fusion.results[0] = kind, fusion.totals[1] = total, row++, fusion.reached = row) {
      kind = fusion.text(fusion.column, row);
      const operand2 = length.string(kind) + count[row];
      total += operand2;
    }
  }
  function fusedLoopInLine21(fusion, totalBefore, rBefore) {
    const valueAt2 = fusion.find("Value"), end = fusion.end;
    for (let round = fusion.start, total = +totalBefore, r = +rBefore; round < end && r < tableLength(rt, "stock"); r++, fusion.totals[0] = total, fusion.totals[1] = r, round++, fusion.reached = round) {
      const value = fusion.number(valueAt2, r);
      if (value !== value) break;
      const operand2 = value;
      total += operand2;
    }
  }
  function fusedLoopInLine26(fusion, wanted, seeker, totalBefore) {
    const kindAt = fusion.find("Kind"), end = fusion.end;
    for (let row = fusion.start, total = +totalBefore; row < end; fusion.totals[0] = total, row++, fusion.reached = row) {
      if (same(fusion.value(kindAt, row, true), wanted)) {
        total++;
      } else if (seeker.isUseful) {
        break;
      }
    }
  }
  function fusedLoopInLine32(fusion, resultByItem, picker) {
    const count = fusion.numbers("Count"), itemAt = fusion.find("Item"), end = fusion.end;
    for (let row = fusion.start; row < end; row++, fusion.reached = row) {
      if (and(count[row] > 8, resultByItem.findIn(fusion.table, itemAt, row) ?? resultByItem.keep(!fusion.fits(itemAt, row, cellPattern2)))) picker.pick(row);
    }
  }
});
//# sourceMappingURL=tables.mjs.map
