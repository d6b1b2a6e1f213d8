// Commands in a real pseudo-terminal, which util-linux's `script` provides.
import { spawnSync } from "node:child_process";
import { test } from "uvu";
import { CLI, type Project } from "./project.js";

const hasScript = String(spawnSync("script", ["--version"]).stdout).includes("util-linux");
if (!hasScript) console.log("skipped: the pseudo-terminal tests need util-linux's script");

export const terminalTest = hasScript ? test : test.skip;

/** The built command, as a shell reads it. */
export const B4PJS = `"${process.execPath}" "${CLI}"`;

export type Dialogue = [shown: string, typed: string][];

/** Runs a shell command, waits for each text in turn and types its answer. Gives the exit code and the screen. */
export async function runAtTerminal(project: Project, command: string, dialogue: Dialogue, environment = {}) {
  const variables = { TERM: "xterm", SHELL: "/bin/sh", ...environment };
  const terminal = project.start("script", ["-qec", command, "/dev/null"], variables);
  try {
    for (const [shown, typed] of dialogue) {
      await terminal.expect(shown);
      terminal.child.stdin.write(typed);
    }
    return { status: await terminal.ended, screen: terminal.output };
  } finally {
    terminal.child.kill();
  }
}
