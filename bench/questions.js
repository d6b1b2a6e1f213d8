// Groupings, joins and other verbs against DuckDB, on two million rows that are already loaded. The better of two rounds
// counts. Arguments choose among the sections at the end, and among the questions.
import fs from "node:fs";
import path from "node:path";
import { generate, TABLES } from "./questions/data.js";
import QUESTIONS from "./questions/questions.js";
import VERBS from "./questions/verbs.js";
import { choose, geometricMean, report, scratchFolder, seconds, timeNode } from "./support/measure.js";

const ROWS = 2_000_000;
const WORST = 5;

const timedStatement = (statement) => `
  watch start;
  ${statement}
  ms[] = watch stop(); total[] = 0; table process selected rows( a, [v] != "", total[] += [v] );
  echo( ms[], " ", table length( a ) - 1, " ", total[] ); table delete( a );`;

function against(all, target, scatters = false) {
  const questions = choose(all);
  const folder = scratchFolder("questions");
  generate(folder, ROWS, scatters);
  const twice = [...questions, ...questions].map(([, forms]) => forms);
  const loads = TABLES.map((name) => `table load( ${name}, "${name}.csv" );`);
  fs.writeFileSync(path.join(folder, "ours.b4p"), [...loads, ...twice.map(([b4p]) => timedStatement(b4p))].join("\n"));
  const results = (script, ...args) => {
    const { output } = timeNode([path.resolve(script), ...args], { cwd: folder });
    return Array.from(output.trim().split("\n"), (line) => line.split(" ").map(Number));
  };
  const ours = results("dist/cli.js", "run", "-q", "ours.b4p");
  const queries = JSON.stringify(twice.map(([, sql]) => sql));
  const theirs = results("bench/rivals/duckdb-questions.js", JSON.stringify(TABLES), queries);
  fs.rmSync(folder, { recursive: true });
  const ratios = questions.map(([name], at) => {
    const [[, rows, sum], [, theirRows, theirSum]] = [ours[at], theirs[at]];
    if (rows !== theirRows || !(Math.abs(sum / theirSum - 1) < 1e-6)) throw new Error(`The results differ: ${name}.`);
    const [first, second] = [ours, theirs].map((list) => Math.min(list[at][0], list[at + questions.length][0]) / 1000);
    report(name, first / second, WORST, `${seconds(first)} against ${seconds(second)}`);
    return first / second;
  });
  report("geometric mean", geometricMean(ratios), target);
}

const SECTIONS = {
  dense: () => against(QUESTIONS, 1.2),
  scattered: () => against(QUESTIONS, 1.2, true),
  verbs: () => against(VERBS, 1.5),
};

for (const [name, section] of choose(SECTIONS, QUESTIONS, VERBS)) {
  console.log(` ${name}`);
  section();
}
