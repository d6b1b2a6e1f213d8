// The built command in real pipes and a real pseudo-terminal, and what a bundle holds.
import { spawn, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";

const cli = path.resolve("dist/cli.js");
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "b4pjs-values-"));
test.after(() => fs.rmSync(folder, { recursive: true }));

function program(source: string) {
  fs.writeFileSync(path.join(folder, "main.b4p"), source);
  return [cli, "run", "main.b4p"];
}

/** Runs the program under util-linux's `script`, and types each answer when its prompt has appeared. */
function atTerminal(source: string, dialogue: [prompt: string, answer: string][], environment = {}) {
  const command = `trap : INT; "${[process.execPath, ...program(source)].join('" "')}"; echo "status $?"; stty -a`;
  const env = { ...process.env, TERM: "xterm", NO_COLOR: "", SHELL: "/bin/sh", ...environment };
  const child = spawn("script", ["-qec", command, "/dev/null"], { cwd: folder, env, timeout: 20_000 });
  let screen = "";
  child.stdout.setEncoding("utf8").on("data", (text) => {
    screen += text;
    if (dialogue.length > 0 && screen.includes(dialogue[0][0])) child.stdin.write(dialogue.shift()[1]);
  });
  return new Promise<string>((resolve) => child.on("close", () => resolve(screen)));
}

const hasScript = String(spawnSync("script", ["--version"]).stdout).includes("util-linux");
const terminalTest = hasScript ? test : test.skip;
if (!hasScript) console.log("skipped: the pseudo-terminal tests need util-linux's script");

const RESTORED = / icanon .* echo /s;

terminalTest("keys arrive without Enter, lines with it, and colours are undone at the end", async () => {
  const source = `text color(red); a[] = input quick("Key? "); b[] = input("Line? "); c[] = wait(0.05);
    print("More? "); echo({a[], b[], c[], getch() == '&arrow-up;'});`;
  const screen = await atTerminal(source, [
    ["Key? ", "é"],
    ["Line? ", "two words\r"],
    ["More? ", "\x1b[A"],
  ]);
  assert.match(screen, "\x1b[38;2;255;0;0mKey? é");
  assert.match(screen, "{'é','two words','',true}\r\n\x1b[0m");
  assert.match(screen, RESTORED);
});

terminalTest("Ctrl-C during getch ends the program and restores the terminal", async () => {
  // Asking for the cursor shows that the terminal is in raw mode, where Ctrl-C is a character and no signal.
  const source = `cursor(hide); x[] = console(x cursor); getch(); echo("Went on");`;
  const screen = await atTerminal(source, [["\x1b[6n", "\x1b[1;1R\x03"]]);
  assert.match(screen, "\x1b[?25h");
  assert.match(screen, "status 130");
  assert.not.match(screen, "Went on");
  assert.match(screen, RESTORED);
});

terminalTest("the terminal is asked where its cursor is", async () => {
  const screen = await atTerminal(`echo("at ", console(y cursor));`, [["\x1b[6n", "\x1b[17;3R"]]);
  assert.match(screen, "at 17");
});

terminalTest("NO_COLOR turns effects off", async () => {
  assert.match(await atTerminal(`cls; echo('&red;plain');`, [], { NO_COLOR: "1" }), /^plain\r\n/);
});

test("in pipes, output is plain and the end of input is reported", () => {
  const args = program(`echo('&red;', input(), getch(), input()); a[] = input();`);
  const { stdout, stderr, status } = spawnSync(process.execPath, args, {
    cwd: folder,
    input: "ä\r\n😀z",
    encoding: "utf8",
  });
  assert.is(stdout, "ä😀z\n");
  assert.match(stderr, "V102");
  assert.is(status, 1);
});

test("a closed pipe ends the program quietly", async () => {
  const child = spawn(process.execPath, program("while (true) echo(again);"), { cwd: folder, timeout: 20_000 });
  let errors = "";
  child.stderr.on("data", (text) => (errors += text));
  child.stdout.once("data", () => child.stdout.destroy());
  assert.is(await new Promise((resolve) => child.on("close", resolve)), 0);
  assert.is(errors, "");
});

test("a program that uses only sqrt bundles no other part of the library", () => {
  program("echo(sqrt(2));");
  spawnSync(process.execPath, [cli, "build", "--bundle", "main.b4p"], { cwd: folder });
  const bundle = fs.readFileSync(path.join(folder, "main.mjs"), "utf8");
  assert.match(bundle, '"sqrt"');
  for (const trace of ['"cbrt"', "january", "isoWeek", "detectDate", "findInText", "formatNumeral"])
    assert.not.match(bundle, trace);
});

test.run();
