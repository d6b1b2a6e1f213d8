// The table library against Arquero, Polars and DuckDB, and how it scales. Arguments choose among the sections at the end.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { fileDigest, requireSame, totalsOf } from "./pipeline/agreement.js";
import { generate, generateContacts } from "./pipeline/data.js";
import { choose, compileFile, fastest, report, scratchFolder, seconds, timeNode } from "./support/measure.js";

const ROWS = 1_000_000;
const ROUNDS = Number(process.env.ROUNDS ?? 3);
/** Four times the work may take this many times as long and still count as linear. Quadratic would be 16. */
const LINEAR = 6;

const modules = scratchFolder("pipeline");
const megabytes = ({ kilobytes }) => `${Math.round(kilobytes / 1024)} MB`;

/** Times the whole process, with Node's default settings. */
function runPipeline(script, folder, ...args) {
  const preload = path.resolve("bench/pipeline/peak-memory.cjs");
  const run = timeNode(["--require", preload, path.resolve(script), ...args], { cwd: folder });
  const lines = run.output.trim().split("\n");
  return { seconds: run.seconds, kilobytes: Number(lines.pop()), totals: totalsOf(lines) };
}

function prepare(rows) {
  const folder = scratchFolder(`pipeline/${rows}`);
  const cents = generate(folder, rows);
  const module = compileFile("bench/pipeline/sales.b4p", modules);
  const runOurs = () => {
    const result = runPipeline(module, folder, "--quiet");
    const sum = result.totals.reduce((total, [, , amount]) => total + amount, 0);
    requireSame("the sum of all groups", sum, cents);
    return result;
  };
  return { folder, runOurs };
}

function compare(label, ours, theirs, timeTarget, memoryTarget) {
  const times = `${seconds(ours.seconds)} against ${seconds(theirs.seconds)}`;
  report(`time, ${label}`, ours.seconds / theirs.seconds, timeTarget, times);
  const sizes = `${megabytes(ours)} against ${megabytes(theirs)}`;
  report(`peak memory, ${label}`, ours.kilobytes / theirs.kilobytes, memoryTarget, sizes);
}

function rivals() {
  const { folder, runOurs } = prepare(ROWS);
  const names = ["arquero", "polars", "duckdb"];
  const [ours, ...theirs] = fastest(
    ROUNDS,
    runOurs,
    ...names.map((name) => () => runPipeline(`bench/rivals/${name}.js`, folder)),
  );
  compare("1,000,000 rows to Arquero", ours, theirs[0], 0.5, 0.4);
  compare("1,000,000 rows to Polars", ours, theirs[1], 1.4, 0.7);
  compare("1,000,000 rows to DuckDB", ours, theirs[2], 1);
  const digest = fileDigest(path.join(folder, "b4pjs.csv"));
  names.forEach((name, index) => {
    requireSame(`the sums of ${name}`, ours.totals, theirs[index].totals);
    requireSame(`the file of ${name}`, digest, fileDigest(path.join(folder, `${name}.csv`)));
  });
  console.log("  The saved files and the sums of all four agree.");
}

function texts() {
  const folder = scratchFolder("pipeline/texts");
  generateContacts(folder, ROWS);
  const module = compileFile("bench/pipeline/contacts.b4p", modules);
  const [ours, theirs] = fastest(
    ROUNDS,
    () => runPipeline(module, folder, "--quiet"),
    () => runPipeline("bench/rivals/duckdb-contacts.js", folder),
  );
  compare("1,000,000 rows of text to DuckDB", ours, theirs, 1, 0.6);
  requireSame("the files", ...["b4pjs.csv", "duckdb.csv"].map((name) => fileDigest(path.join(folder, name))));
}

function large() {
  const [small] = fastest(ROUNDS, prepare(ROWS).runOurs);
  const { folder, runOurs } = prepare(10 * ROWS);
  try {
    compare("10,000,000 to 1,000,000 rows", runOurs(), small, 13, 11);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

/** Takes the processor time of a program's function `work`, which must return the variable `size`. */
async function scaling(label, name, size) {
  const { default: run } = await import(pathToFileURL(compileFile(`bench/pipeline/${name}.b4p`, modules)));
  const runAt = (count) => () => {
    const program = run({ variables: { size: count } });
    const before = process.cpuUsage();
    const result = program.call("work");
    const { user, system } = process.cpuUsage(before);
    requireSame(`${name}.b4p`, result, count);
    return { seconds: (user + system) / 1e6 };
  };
  const [quarter, whole] = fastest(5, runAt(size / 4), runAt(size));
  report(
    label,
    whole.seconds / quarter.seconds,
    LINEAR,
    `${seconds(whole.seconds)} against ${seconds(quarter.seconds)}`,
  );
}

// On Linux a child's peak memory starts at its parent's size, so the sections that make this process grow come last.
const SECTIONS = {
  large,
  texts,
  rivals,
  spread: () => scaling("spread, consolidate: 1,500 to 375 columns", "spread", 1500),
  tiny: () => scaling("tiny table: 100,000 to 25,000 times", "tiny", 100_000),
};

for (const [, section] of choose(SECTIONS, {})) await section();
