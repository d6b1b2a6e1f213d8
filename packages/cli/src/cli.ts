#!/usr/bin/env node
import { reportFailure } from "@b4pjs/runtime/host/node/platform.js";
import { runCommand } from "./commands/run.js";

const OTHER_COMMANDS = ["build", "check", "functions", "repl", "help", "--help", "-h", "--version"];

const words = process.argv.slice(2);
const isRun = words[0] === "run";
const wantsHelp = words.length === 0 || (isRun && (words.length === 1 || words[1] === "--help"));

try {
  // `run` has B4P's own rules for switches, and starts faster without yargs.
  if (wantsHelp || OTHER_COMMANDS.includes(words[0])) await (await import("./commands/index.js")).dispatch(words);
  else await runCommand(isRun ? words.slice(1) : words);
} catch (error) {
  reportFailure(error);
}
