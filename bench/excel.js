// Reads and writes a 100,000 x 10 sheet with b4pjs and with SheetJS. Run it from the repository root after a build.
// Each side goes between a file and its own table in memory, and the best of three rounds counts.
import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";

import { compile } from "../dist/index.js";

const XLSX = createRequire(new URL("rivals/", import.meta.url))("@e965/xlsx");

const ROWS = 100_000;
const ROUNDS = Number(process.env.ROUNDS ?? 3);
const TARGET = 0.6;
const HEADERS = ["Id", "Date", "Region", "Product", "Customer", "Quantity", "Price", "Discount", "Reference", "Note"];

const PROGRAM = `
  define procedure( write, { { file, string } } ) { table save excel file( sales, Sales, file[] ); }
  define function( read, { { file, string } } )
  {
    table load excel file( loaded, file[] );
    return( table length( loaded ) );
  }`;

function sampleRows() {
  let seed = 1;
  const below = (limit) => (seed = (seed * 48_271) % 2_147_483_647) % limit;
  return Array.from({ length: ROWS }, (_, index) => [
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
  ]);
}

async function startProgram(folder, rows) {
  // The package's own name resolves at its root, but not in bench/, which is a package of its own.
  const { resolve } = createRequire(new URL("../package.json", import.meta.url));
  const { code } = compile(PROGRAM, {
    filename: "excel.b4p",
    resolveImport: (name) => pathToFileURL(resolve(name)).href,
  });
  const file = path.join(folder, "excel.mjs");
  fs.writeFileSync(file, code);
  const { default: run } = await import(pathToFileURL(file));
  const sales = rows.map(([id, date, ...rest]) => [id, date.toISOString().slice(0, 10), ...rest]);
  return run({ tables: { sales: [HEADERS, ...sales] }, settings: { verbose: "quiet" } });
}

function compare(task, ours, theirs) {
  const best = [Infinity, Infinity];
  for (let round = 0; round < ROUNDS; round++) {
    [ours, theirs].forEach((action, side) => {
      const start = performance.now();
      action();
      best[side] = Math.min(best[side], performance.now() - start);
    });
  }
  const times = `b4pjs ${best[0].toFixed(0)} ms, SheetJS ${best[1].toFixed(0)} ms`;
  console.log(`Excel ${task}: ${(best[0] / best[1]).toFixed(2)}x (${times}; target ${TARGET}x)`);
}

function expectAllRows(count) {
  if (count !== ROWS + 1) throw new Error(`Read ${count} rows instead of ${ROWS + 1}`);
}

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "b4pjs-bench-"));
try {
  const rows = sampleRows();
  const program = await startProgram(folder, rows);
  const book = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet([HEADERS, ...rows], { dense: true, UTC: true }), "Sales");
  const [ourFile, theirFile] = ["b4pjs.xlsx", "sheetjs.xlsx"].map((name) => path.join(folder, name));
  compare(
    "write",
    () => program.call("write", ourFile),
    () => fs.writeFileSync(theirFile, XLSX.write(book, { type: "buffer", compression: true })),
  );
  // Both read the same file, with SheetJS's optional work turned off.
  const lean = { dense: true, cellText: false, cellHTML: false, cellFormula: false };
  compare(
    "read",
    () => expectAllRows(program.call("read", ourFile)),
    () => expectAllRows(XLSX.read(fs.readFileSync(ourFile), lean).Sheets.Sales["!data"].length),
  );
} finally {
  fs.rmSync(folder, { recursive: true });
}
