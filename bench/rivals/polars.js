// The work of bench/pipeline/sales.b4p.
import pl from "nodejs-polars";

const sales = pl
  .readCSV("sales.csv")
  .withColumns(pl.col("Quantity").mul(pl.col("Price")).alias("Amount"))
  .filter(pl.col("Quantity").gt(10))
  .join(pl.readCSV("products.csv"), { on: "Product", how: "left" })
  .sort([pl.col("Region"), pl.col("Price").mul(-1)], false, false, true);
sales.writeCSV("polars.csv");
const totals = sales.groupBy(["Region", "Category"]).agg(pl.col("Amount").sum());
for (const row of totals.rows()) console.log(row.join());
