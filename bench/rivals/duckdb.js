// The work of bench/pipeline/sales.b4p.
import { DuckDBInstance } from "@duckdb/node-api";

const connection = await (await DuckDBInstance.create()).connect();
// Id rises with the file's rows, so sorting by it last keeps equal rows in their order.
await connection.run(`
  CREATE TABLE sales AS
  SELECT s.*, Quantity * Price AS Amount, Category, Supplier
  FROM read_csv('sales.csv') s LEFT JOIN read_csv('products.csv') p USING (Product)
  WHERE Quantity > 10
  ORDER BY Region, Price DESC, Id`);
await connection.run("COPY sales TO 'duckdb.csv'");
const totals = await connection.runAndReadAll("SELECT Region, Category, sum(Amount) FROM sales GROUP BY ALL");
for (const row of totals.getRows()) console.log(row.join());
