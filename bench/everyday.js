// Statements that ordinary scripts are made of, each against idiomatic JavaScript, and then with ten times the rows and
// keys. Loading is not timed. Arguments choose among the sections at the end, and among the statements.
import fs from "node:fs";
import path from "node:path";
import { generate } from "./everyday/data.js";
import STATEMENTS from "./everyday/statements.js";
import VARIATIONS from "./everyday/variations.js";
import WIDE from "./everyday/wide.js";
import { choose, fastest, geometricMean, report, scratchFolder, seconds, timeNode } from "./support/measure.js";

const ROUNDS = Number(process.env.ROUNDS ?? 2);
/** Shorter times measure little but warming up. */
const FLOOR_MS = 10;
const CLI = path.resolve("dist/cli.js");

const script = (statement) => `
  table load(s, "s.csv"); table load(p, "p.csv"); table load(r, "r.csv"); table load(w, "w.csv");
  table insert columns(s, x);
  watch start;
  ${statement}
  echo(watch stop(), " ", [s:x,1]);`;

const twin = (statement) => String.raw`
  import fs from "node:fs";
  const load = (file) => {
    const [headers, ...rows] = fs.readFileSync(file, "utf8").trimEnd().split("\n").map((line) => line.split(","));
    const fields = headers.map((key, at) => key + ":" + (isNaN(rows[0][at]) ? "" : "+") + "cells[" + at + "]");
    return rows.map(new Function("cells", "return {" + fields + ",x:null}"));
  };
  let s = load("s.csv");
  const p = load("p.csv"), r = load("r.csv");
  const w = fs.readFileSync("w.csv", "utf8").trimEnd().split("\n").slice(1)
    .map((line) => line.split(",").map((cell, at) => (at ? +cell : cell)));
  const start = performance.now();
  ${statement}
  console.log(performance.now() - start, s[0].x);`;

function tables(scale) {
  const folder = scratchFolder(`everyday/${scale}`);
  generate(folder, scale);
  return folder;
}

function runner(folder, file, source, ...args) {
  fs.writeFileSync(path.join(folder, file), source);
  return () => {
    const [ms, ...words] = timeNode([...args, file], { cwd: folder })
      .output.trim()
      .split(" ");
    return { seconds: Math.max(Number(ms), FLOOR_MS) / 1000, value: words.join(" ") };
  };
}

const ours = (folder, statement) => runner(folder, "case.b4p", script(statement), CLI, "run", "-q");

function compare(name, first, second, target) {
  const ratio = first.seconds / second.seconds;
  report(name, ratio, target, `${seconds(first.seconds)} against ${seconds(second.seconds)}`);
  return ratio;
}

function twins(statements, worst, mean) {
  const folder = tables(1);
  const ratios = statements.map(([name, [b4p, js]]) => {
    const [first, second] = fastest(ROUNDS, ours(folder, b4p), runner(folder, "case.mjs", twin(js)));
    const agrees = first.value === second.value || Math.abs(first.value - second.value) < 1e-6;
    if (!agrees) throw new Error(`${name} gives ${first.value}, and its twin ${second.value}.`);
    return compare(name, first, second, worst);
  });
  report("geometric mean", geometricMean(ratios), mean);
}

function growth(statements) {
  const [small, large] = [tables(1), tables(10)];
  // Loops that count by themselves go ten times as far too.
  const scaled = (b4p) => b4p.replace(/(?<=i\[\] [<=] )[1-9]\d*/g, "$&0");
  try {
    for (const [name, [b4p]] of statements) {
      const [whole, tenth] = fastest(ROUNDS, ours(large, scaled(b4p)), ours(small, b4p));
      compare(`${name}, ten times`, whole, tenth, 13);
    }
  } finally {
    fs.rmSync(large, { recursive: true });
  }
}

const SECTIONS = {
  twins: () => twins(choose(STATEMENTS), 4, 1.2),
  variations: () => twins(choose(VARIATIONS), 4, 1.3),
  wide: () => twins(choose(WIDE), 3),
  growth: () => growth(choose(STATEMENTS)),
};

for (const [name, section] of choose(SECTIONS, STATEMENTS, VARIATIONS, WIDE)) {
  console.log(` ${name}`);
  section();
}
