// The work of bench/pipeline/contacts.b4p.
import { DuckDBInstance } from "@duckdb/node-api";

const connection = await (await DuckDBInstance.create()).connect();
await connection.run(`
  COPY (
    SELECT c.*, Country
    FROM read_csv('contacts.csv') c LEFT JOIN read_csv('cities.csv') USING (City)
    WHERE Status <> 'closed'
    ORDER BY Score DESC, Id
  ) TO 'duckdb.csv'`);
