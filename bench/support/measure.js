import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

/** Inside the project, so that compiled modules find `b4pjs/runtime`. */
export function scratchFolder(name) {
  const folder = path.resolve(".scratch/bench", name);
  fs.mkdirSync(folder, { recursive: true });
  return folder;
}

// Node reads these certificates at every start. That would add the same time to both sides and flatter each ratio.
delete process.env.NODE_EXTRA_CA_CERTS;

/** Runs Node once, and gives the wall time of the whole process in seconds with what it printed. */
export function timeNode(args, options = {}) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8", ...options });
  if (status !== 0) throw new Error(`node ${args.join(" ")} failed:\n${stderr}`);
  return { seconds: (performance.now() - start) / 1000, output: stdout };
}

/** Runs the contenders in turn, so that a busy moment hits them alike, and keeps each one's fastest run. */
export function fastest(rounds, ...contenders) {
  const best = [];
  for (let round = 0; round < rounds; round++) {
    contenders.forEach((run, index) => {
      const result = run();
      if (!(best[index]?.seconds <= result.seconds)) best[index] = result;
    });
  }
  return best;
}

/**
 * Times a job and one a tenth its size. The small one runs ten times in each round, so that both are exposed to a busy
 * machine for as long. Gives the round with the median ratio.
 */
export function growth(rounds, small, large) {
  const results = Array.from({ length: rounds }, () => {
    const tenth = Array.from({ length: 10 }, () => small().seconds).reduce((sum, time) => sum + time) / 10;
    const whole = large().seconds;
    return { ratio: whole / tenth, detail: `${seconds(whole)} against ${seconds(tenth)}` };
  });
  return results.sort((left, right) => left.ratio - right.ratio)[rounds >> 1];
}

export function timed(action) {
  const start = performance.now();
  const result = action();
  return { seconds: (performance.now() - start) / 1000, result };
}

export function compileFile(source, folder) {
  const module = path.join(folder, `${path.parse(source).name}.mjs`);
  timeNode(["dist/cli.js", "build", source, "-o", module]);
  return module;
}

export const seconds = (value) => (value < 0.2 ? `${(value * 1000).toFixed(1)} ms` : `${value.toFixed(2)} s`);

/** Prints one ratio. A missed target makes the benchmark fail. */
export function report(label, ratio, target, detail = "") {
  const isMissed = target !== undefined && !(ratio <= target);
  const verdict = target === undefined ? "" : `${isMissed ? "MISSED" : "ok"} (at most ${target}x)`;
  console.log(`  ${label.padEnd(44)}${`${ratio.toFixed(2)}x`.padStart(8)}  ${verdict.padEnd(24)}${detail}`);
  if (isMissed) process.exitCode = 1;
}

export const geometricMean = (ratios) =>
  Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);

/** The entries that the command line names, or else all. With `others`, a name that is in none of them is an error. */
export function choose(all, ...others) {
  const chosen = process.argv.slice(2);
  const unknown = chosen.find((name) => ![all, ...others].some((known) => Object.hasOwn(known, name)));
  if (unknown && others.length > 0)
    throw new Error(`'${unknown}' is not one of ${Object.keys(all).join(", ")}, nor a case.`);
  const named = Object.entries(all).filter(([name]) => chosen.includes(name));
  return named.length > 0 ? named : Object.entries(all);
}
