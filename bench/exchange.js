// Loading Parquet against loading the same rows as CSV, and updating a sheet against loading and saving it. Each
// side runs in this process, and the best of three rounds counts. Arguments select "parquet" or "update".
import path from "node:path";
import { pathToFileURL } from "node:url";
import { compileFile, fastest, report, scratchFolder, seconds, timed } from "./support/measure.js";

const ROUNDS = Number(process.env.ROUNDS ?? 3);

let seed = 1;
const below = (limit) => (seed = (seed * 48_271) % 2_147_483_647) % limit;
const sales = (length) => [
  ["Id", "Date", "Region", "Product", "Customer", "Quantity", "Price", "Discount", "Reference", "Note"],
  ...Array.from({ length }, (_, index) => [
    index + 1,
    new Date(Date.UTC(2024, 0, 1 + below(366))).toISOString().slice(0, 10),
    ["North", "South", "East", "West"][below(4)],
    `Product ${below(500)}`,
    `Customer ${below(20_000)}`,
    1 + below(50),
    (below(100_000) / 100).toFixed(2),
    below(30) / 100,
    `R-${below(2e9).toString(36)}`,
    below(10) ? "delivered" : 'late, "urgent" & paid',
  ]),
];

const folder = scratchFolder("exchange");
const { default: run } = await import(pathToFileURL(compileFile("bench/excel/exchange.b4p", folder)));
const file = (name) => path.join(folder, name);
const programWith = (rows) => run({ tables: { sales: sales(rows) }, settings: { verbose: "quiet" } });
const isChosen = (name) => process.argv.length === 2 || process.argv.includes(name);

function compare(label, target, ...actions) {
  const [ours, twin] = fastest(ROUNDS, ...actions.map((action) => () => timed(action)));
  report(label, ours.seconds / twin.seconds, target, `${seconds(ours.seconds)} against ${seconds(twin.seconds)}`);
}

if (isChosen("parquet")) {
  const { call } = programWith(1_000_000);
  const using = (action, format) => () => call(action, file(`sales.${format.toLowerCase()}`), format);
  for (const format of ["CSV", "PARQUET", "ARROW"]) using("save", format)();
  compare("a million rows from Parquet, against CSV", 1, using("load", "PARQUET"), using("load", "CSV"));
  compare("a million rows from Arrow, against CSV", undefined, using("load", "ARROW"), using("load", "CSV"));
}

if (isChosen("update")) {
  const { call } = programWith(100_000);
  const [template, result] = [file("template.xlsx"), file("result.xlsx")];
  const loadAndSave = () => call("load and save", template, result);
  call("save template", template, false);
  compare(
    "updating one cell, against load and save",
    2,
    () => call("update", "one", "Data!C5", template, result),
    loadAndSave,
  );
  compare(
    "updating a sheet, against load and save",
    2,
    () => call("update", "sales", "Data", template, result),
    loadAndSave,
  );
  call("save template", template, true);
  compare(
    "updating a table, against load and save",
    2,
    () => call("update", "sales", "Sales", template, result),
    loadAndSave,
  );
  call("save with summary", template);
  compare(
    "updating a tiny sheet beside a large one",
    2,
    () => call("update", "one", "Data", template, result),
    loadAndSave,
  );
}
