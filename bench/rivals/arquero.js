// The work of bench/pipeline/sales.b4p.
import fs from "node:fs";
import { desc, fromCSV, op } from "arquero";

const load = (file) => fromCSV(fs.readFileSync(file, "utf8"));

const sales = load("sales.csv")
  .derive({ Amount: (row) => row.Quantity * row.Price })
  .filter((row) => row.Quantity > 10)
  .lookup(load("products.csv"), "Product", "Category", "Supplier")
  .orderby("Region", desc("Price"));
fs.writeFileSync("arquero.csv", sales.toCSV());
const totals = sales
  .unorder()
  .groupby("Region", "Category")
  .rollup({ Amount: op.sum("Amount") });
for (const { Region, Category, Amount } of totals) console.log(`${Region},${Category},${Amount}`);
