// Loads the tables named in the first argument and times each query in the second. Both are JSON.
import { DuckDBInstance } from "@duckdb/node-api";

const [tables, queries] = process.argv.slice(2).map((argument) => JSON.parse(argument));
const connection = await (await DuckDBInstance.create()).connect();
for (const name of tables) await connection.run(`create table "${name}" as from read_csv('${name}.csv')`);
for (const query of queries) {
  const start = performance.now();
  await connection.run(`create table a as ${query}`);
  const milliseconds = performance.now() - start;
  const [check] = (await connection.runAndReadAll("select count(*), sum(v)::double from a")).getRows();
  console.log([milliseconds, ...check].join(" "));
  await connection.run("drop table a");
}
