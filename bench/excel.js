// Writes and reads workbooks with b4pjs and with SheetJS: a tall sheet, and a wide one with styles. Each side goes
// between a file and its own table in memory, and the best of three rounds counts. Arguments select sheets.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { compileFile, fastest, report, scratchFolder, seconds, timed } from "./support/measure.js";

const XLSX = createRequire(new URL("rivals/", import.meta.url))("@e965/xlsx");

const ROUNDS = Number(process.env.ROUNDS ?? 3);
const HEADERS = ["Id", "Date", "Region", "Product", "Customer", "Quantity", "Price", "Discount", "Reference", "Note"];

let seed = 1;
const below = (limit) => (seed = (seed * 48_271) % 2_147_483_647) % limit;
const list = (length, make) => Array.from({ length }, (_, index) => make(index));

const tallRows = () => [
  HEADERS,
  ...list(100_000, (index) => [
    index + 1,
    new Date(Date.UTC(2024, 0, 1 + below(366))),
    ["North", "South", "East", "West"][below(4)],
    `Product ${below(500)}`,
    `Customer ${below(20_000)}`,
    1 + below(50),
    below(100_000) / 100,
    below(30) / 100,
    `R-${below(2e9).toString(36)}`,
    below(10) ? "delivered" : 'late, "urgent" & paid',
  ]),
];

const wideRows = () => [
  ["Place", ...list(1499, (day) => `Day ${day}`)],
  ...list(400, (index) => [`Place ${index}`, ...list(1499, (day) => day * 30 + below(4000) / (day % 2 ? 1 : 100))]),
];

const SHEETS = {
  tall: { rows: tallRows, isStyled: false },
  wide: { rows: wideRows, isStyled: true },
};

/** Number formats are the only styles that this edition of SheetJS writes. */
function theirBook(rows, isStyled) {
  const sheet = XLSX.utils.aoa_to_sheet(rows, { dense: true, UTC: true });
  if (isStyled) for (const cell of sheet["!data"].flat()) if (cell.t === "n") cell.z = "#,##0.00";
  return XLSX.utils.book_new(sheet, "Sales");
}

function compare(label, target, ...actions) {
  const [ours, theirs] = fastest(ROUNDS, ...actions.map((action) => () => timed(action)));
  report(label, ours.seconds / theirs.seconds, target, `${seconds(ours.seconds)} against ${seconds(theirs.seconds)}`);
  return [ours.result, theirs.result];
}

const folder = scratchFolder("excel");
const { default: run } = await import(pathToFileURL(compileFile("bench/excel/workbook.b4p", folder)));
const [ourFile, theirFile] = ["b4pjs.xlsx", "sheetjs.xlsx"].map((name) => path.join(folder, name));
const chosen = process.argv.slice(2);
for (const [name, sheet] of Object.entries(SHEETS)) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  const rows = sheet.rows();
  const sales = rows.map((row) => row.map((cell) => (cell instanceof Date ? cell.toISOString().slice(0, 10) : cell)));
  const program = run({ tables: { sales }, settings: { verbose: "quiet" } });
  const book = theirBook(rows, sheet.isStyled);
  if (sheet.isStyled) program.call("style");
  compare(
    `writing a ${name} sheet`,
    0.25,
    () => program.call("write", ourFile),
    () => fs.writeFileSync(theirFile, XLSX.write(book, { type: "buffer", compression: true })),
  );
  // Both read the same file, with SheetJS's optional work turned off.
  const lean = { dense: true, cellText: false, cellHTML: false, cellFormula: false };
  const lengths = compare(
    `reading a ${name} sheet`,
    0.35,
    () => program.call("read", ourFile),
    () => XLSX.read(fs.readFileSync(ourFile), lean).Sheets.Sales["!data"].length,
  );
  if (lengths.some((length) => length !== rows.length)) throw new Error(`Read ${lengths} rows of ${rows.length}.`);
}
