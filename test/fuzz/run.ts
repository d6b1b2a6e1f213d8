// npm run fuzz -- <target> <seconds> [first seed]. With 0 seconds it shows and checks that one seed.
// The cases run in a child process, so that a hang or an exhausted heap is reported like any other fault.
import { spawn } from "node:child_process";
import fs from "node:fs";
import readline from "node:readline";
import { freeHeapBytes } from "@b4pjs/runtime/host/node/heap.js";
import { watchHeap } from "@b4pjs/runtime/errors/limits.js";
import { caseOf, faultOf, targets } from "./targets.js";

const PATIENCE_MILLISECONDS = 30_000;
const SHOWN_PER_KIND = 3;
const REPORTS = 3;

const [target, seconds, firstSeed = `${Date.now() % 1e9}`] = process.argv.slice(2);

/** Writes each seed before trying it, and after it the fault if there is one. */
function work(): void {
  watchHeap(freeHeapBytes);
  for (let seed = Number(firstSeed); ; seed++) {
    fs.writeSync(REPORTS, `${seed}\n`);
    const fault = faultOf(target, seed);
    if (fault) fs.writeSync(REPORTS, `${seed} ${fault}\n`);
  }
}

async function supervise(): Promise<void> {
  const deadline = Date.now() + Number(seconds) * 1000;
  const faults = new Map<string, number>();
  let seed = Number(firstSeed);

  function report(fault: string): void {
    faults.set(fault, (faults.get(fault) ?? 0) + 1);
    if (faults.get(fault) <= SHOWN_PER_KIND) console.log(`\nseed ${seed}: ${fault}\n${caseOf(target, seed).input}`);
  }

  for (; Date.now() < deadline; seed++) {
    const args = [...process.execArgv, "--max-old-space-size=1024", process.argv[1], target, "child", `${seed}`];
    const child = spawn(process.execPath, args, { stdio: ["ignore", "ignore", "ignore", "pipe"] });
    const watchdog = setTimeout(() => child.kill(), PATIENCE_MILLISECONDS);
    let isOver = false;
    for await (const line of readline.createInterface({ input: child.stdio[REPORTS] })) {
      const [, number, fault] = /^(\d+) ?(.*)/s.exec(line) ?? [];
      if (number) seed = Number(number);
      if (fault) report(fault);
      watchdog.refresh();
      if ((isOver = Date.now() >= deadline)) break;
    }
    if (!isOver) report(child.killed ? "it hangs" : "the process dies");
    clearTimeout(watchdog);
    child.kill();
  }

  console.log(`\n${target}: ${seed - Number(firstSeed)} cases from seed ${firstSeed}, ${faults.size} kinds of fault`);
  for (const [fault, count] of faults) console.log(`${count} x ${fault}`);
  process.exitCode = faults.size > 0 ? 1 : 0;
}

if (!Object.hasOwn(targets, target) || seconds === undefined) {
  console.error(`Usage: npm run fuzz -- <${Object.keys(targets).join("|")}> <seconds> [first seed]`);
  process.exitCode = 2;
} else if (seconds === "child") {
  work();
} else if (Number(seconds) === 0) {
  const { input, check } = caseOf(target, Number(firstSeed));
  console.log(input);
  check();
} else {
  await supervise();
}
