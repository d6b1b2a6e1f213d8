// `npm run bench` runs every part; `npm run bench -- kernels recursion` runs one, with its arguments.
import { execSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";

const PARTS = [
  "everyday",
  "questions",
  "kernels",
  "expressions",
  "startup",
  "compiler",
  "editor",
  "runner",
  "scaling",
  "sheets",
  "warnings",
  "sizes",
  "pipeline",
  "excel",
  "exchange",
  "jobs",
];
const NEED_RIVALS = ["jobs", "questions", "pipeline", "excel"];

const [only, ...args] = process.argv.slice(2);
if (only && !PARTS.includes(only)) throw new Error(`The parts are ${PARTS.join(", ")}.`);
const parts = only ? [only] : PARTS;

const { dependencies } = JSON.parse(fs.readFileSync("bench/rivals/package.json", "utf8"));
const hasRivals = Object.keys(dependencies).every((name) => fs.existsSync(`bench/rivals/node_modules/${name}`));
if (parts.some((part) => NEED_RIVALS.includes(part)) && !hasRivals) {
  execSync("npm install --no-package-lock --no-audit --no-fund", { cwd: "bench/rivals", stdio: "inherit" });
}

console.log(`Node ${process.versions.node}, ${os.availableParallelism()} cores, ${os.cpus()[0].model}`);
for (const part of parts) {
  console.log(`\n${part}`);
  if (spawnSync(process.execPath, [`bench/${part}.js`, ...args], { stdio: "inherit" }).status !== 0)
    process.exitCode = 1;
}
