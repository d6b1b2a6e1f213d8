// Times one query of bench/jobs.js on a table that is loaded already, and prints the time and a checksum.
import { DuckDBInstance } from "@duckdb/node-api";

const connection = await (await DuckDBInstance.create()).connect();
await connection.run("CREATE TABLE sales AS FROM read_csv('sales.csv')");
const start = performance.now();
await connection.run(`CREATE TABLE result AS ${process.argv[2]}`);
const milliseconds = performance.now() - start;
const [[checksum]] = (await connection.runAndReadAll("SELECT sum(Result)::DOUBLE FROM result")).getRows();
console.log(milliseconds, checksum);
