// Medians and group columns against DuckDB, and similar names against trying all pairs. Loading is not timed.
// Arguments choose a section (`groups` or `names`), and SEED other data.
import fs from "node:fs";
import path from "node:path";
import { writeNames, writeSales } from "./jobs/data.js";
import { fastest, report, scratchFolder, seconds, timeNode } from "./support/measure.js";

const ROUNDS = Number(process.env.ROUNDS ?? 3);
const SEED = Number(process.env.SEED ?? 2025);
const folder = scratchFolder("jobs");

/** The script prints its milliseconds, and then its result. */
const timing =
  (script, ...args) =>
  () => {
    const [milliseconds, value] = timeNode([path.resolve(script), ...args], { cwd: folder })
      .output.trim()
      .split(" ");
    return { seconds: milliseconds / 1000, value };
  };

function ours(loading, statement, result) {
  const source = `${loading} watch start; ${statement} echo( watch stop(), " ", ${result} );`;
  fs.writeFileSync(path.join(folder, "case.b4p"), source);
  return timing("dist/cli.js", "-q", "case.b4p");
}

const compare = (name, own, other, target) =>
  report(name, own.seconds / other.seconds, target, `${seconds(own.seconds)} against ${seconds(other.seconds)}`);

const windowed = (action, key, call, order = "") => [
  `${action} column by ${key}`,
  `table add group columns( t, ${key}, Result, ${action}, Amount );`,
  "Result",
  `SELECT Id, ${call} OVER (PARTITION BY ${key} ${order}) AS Result FROM sales`,
];

const CASES = ["Shop", "Client"].flatMap((key) => [
  [
    `median by ${key}`,
    `table consolidate( t, ${key}, Amount, median );`,
    "Amount",
    `SELECT ${key}, median(Amount) AS Result FROM sales GROUP BY ${key}`,
  ],
  windowed("share", key, "Amount / sum(Amount)"),
  windowed("median", key, "median(Amount)"),
  windowed("rank down", key, "rank()", "ORDER BY Amount DESC"),
  windowed("previous", key, "lag(Amount)", "ORDER BY Id"),
  windowed("running sum", key, "sum(Amount)", "ORDER BY Id ROWS UNBOUNDED PRECEDING"),
]);

function groups() {
  writeSales(folder, 2_000_000, SEED);
  for (const [name, statement, column, query] of CASES) {
    const total = `table consolidate( t, {}, ${column}, sum );`;
    const loading = `table load( t, "sales.csv" ); define function( total ) { ${total} return( [t:${column}, 1] ); }`;
    const duckdb = timing("bench/rivals/duckdb-groups.js", query);
    const [own, other] = fastest(ROUNDS, ours(loading, statement, "total()"), duckdb);
    if (!(Math.abs(own.value / other.value - 1) < 1e-8))
      throw new Error(`${name} adds up to ${own.value}, and in DuckDB to ${other.value}.`);
    compare(name, own, other, 2);
  }
}

function names() {
  writeNames(folder, 20_000, SEED);
  const lookup = ours(
    'table load( t, "payers.csv", ";" ); table load( c, "clients.csv", ";" );',
    "table lookup similar( t, Name, Row, c, Name, '#row', 0.8 );",
    'join( [t:Row, ..], "," )',
  );
  const [own] = fastest(ROUNDS, lookup);
  const all = timing("bench/jobs/all-pairs.js", "0.8")();
  if (own.value !== all.value) throw new Error("The lookup and trying all pairs give different matches.");
  compare("20,000 names against 20,000", own, all, 0.1);
}

const SECTIONS = { groups, names };
const chosen = process.argv.slice(2);
if (!chosen.every((name) => Object.hasOwn(SECTIONS, name))) throw new Error("The sections are groups and names.");
for (const name of chosen.length > 0 ? chosen : Object.keys(SECTIONS)) SECTIONS[name]();
