#!/usr/bin/env node
import { invalidCall } from "@b4pjs/runtime/errors/catalogue/language.js";
import { didYouMean } from "@b4pjs/runtime/errors/nearest.js";
import { nodeModule } from "@b4pjs/runtime/host/node/modules.js";
import { ownProcess } from "@b4pjs/runtime/host/node/own-process.js";
import { reportFailure } from "@b4pjs/runtime/run/node/platform.js";
import { runCommand } from "./commands/run.js";

const OTHER_COMMANDS = [
  "build",
  "check",
  "format",
  "functions",
  "lsp",
  "repl",
  "test",
  "help",
  "--help",
  "-h",
  "--version",
];

const words = process.argv.slice(2);
const isRun = words[0] === "run";
const wantsHelp = words.length === 0 || (isRun && (words.length === 1 || /^(--help|-h)$/.test(words[1])));

ownProcess();
try {
  // `run` has B4P's own rules for switches, and starts faster without yargs.
  if (wantsHelp || OTHER_COMMANDS.includes(words[0])) await (await import("./commands/index.js")).dispatch(words);
  else if (!isRun && /^[a-z]+$/.test(words[0]) && !nodeModule("fs").existsSync(words[0])) {
    const hint = didYouMean(words[0], ["run", ...OTHER_COMMANDS]) ?? "See b4pjs --help.";
    throw invalidCall(`'${words[0]}' is neither a command nor a file.`, hint);
  } else await runCommand(isRun ? words.slice(1) : words);
} catch (error) {
  reportFailure(error);
}
