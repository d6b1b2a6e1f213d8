// Runs every *.test.ts through uvu, or those whose path contains one of the arguments.
import { spawn } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";

const ROOTS = ["fixtures", "test", ...fs.readdirSync("packages").map((name) => `packages/${name}/test`)];
const filters = process.argv.slice(2);
const files = ROOTS.filter((root) => fs.existsSync(root))
  .flatMap((root) => fs.readdirSync(root, { recursive: true }).map((file) => path.join(root, file)))
  .filter((file) => file.endsWith(".test.ts") && (filters.length === 0 || filters.some((part) => file.includes(part))));

const totals = { passed: 0, failed: 0, skipped: 0 };

async function runFile(file) {
  const child = spawn(process.execPath, ["--import", "tsx", file], {
    stdio: ["ignore", "pipe", "pipe"],
    env: { ...process.env, TSX_TSCONFIG_PATH: path.resolve("tsconfig.test.json") },
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", (text) => (output += text));
  const exitCode = await new Promise((resolve) => child.on("close", resolve));
  output = stripVTControlCharacters(output);
  const count = (label) => Number(output.match(new RegExp(`^ +${label}: +(\\d+)`, "m"))?.[1] ?? 0);
  // A file that crashes or holds no test counts as one failure.
  const failed = count("Total") - count("Passed") || Number(exitCode !== 0 || count("Total") === 0);
  totals.passed += count("Passed");
  totals.skipped += count("Skipped");
  totals.failed += failed;
  console.log(failed ? `FAIL ${file}\n${output}` : `ok   ${file} (${count("Passed")})`);
  for (const [note] of output.matchAll(/skipped: .*/g)) console.log(`     ${note}`);
}

const queue = files.values();
await Promise.all(
  Array.from({ length: Math.min(os.availableParallelism(), 8) }, async () => {
    for (const file of queue) await runFile(file);
  }),
);

if (totals.skipped) console.log(`${totals.skipped} skipped`);
console.log(`${totals.passed} passed, ${totals.failed} failed`);
process.exitCode = totals.failed > 0 || totals.passed === 0 ? 1 : 0;
