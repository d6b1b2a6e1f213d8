import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { uncaughtThrow } from "@b4pjs/runtime/errors/catalogue/language.js";
import { expandWildcards } from "../wildcards.js";

const isFolder = (name: string): boolean => fs.statSync(name, { throwIfNoEntry: false })?.isDirectory() ?? false;

/** Runs each test file in a process of its own, and shows the output of those that fail. */
export function testCommand(names: readonly string[], failOnWarning: boolean): void {
  const wanted = names.length > 0 ? names : ["."];
  const files = expandWildcards(wanted.map((name) => (isFolder(name) ? path.join(name, "**", "*.test.b4p") : name)));
  const switches = ["--quiet", ...(failOnWarning ? ["--fail-on-warning"] : [])];
  let failed = 0;
  for (const file of files) {
    const script = file.startsWith("-") ? `./${file}` : file;
    const { status, stdout, stderr, error } = spawnSync(
      process.execPath,
      [...process.execArgv, process.argv[1], "run", ...switches, script],
      { encoding: "utf8", stdio: ["ignore", "pipe", "pipe"], maxBuffer: 1 << 28 },
    );
    // A throw that nothing catches ends a run with status 0, but the checks after it have not run.
    const passes = status === 0 && !stderr.includes(`warning ${uncaughtThrow.code}:`);
    if (!passes) failed++;
    const shown = passes ? stderr : (error?.message ?? stdout + (stderr || `It ended with status ${status}.`));
    process.stdout.write(
      `${passes ? "ok  " : "FAIL"}  ${file}\n${shown && `${shown.trimEnd().replace(/^/gm, "      ")}\n`}`,
    );
  }
  process.stdout.write(`${files.length - failed} passed, ${failed} failed\n`);
  if (failed > 0) process.exitCode = 1;
}
