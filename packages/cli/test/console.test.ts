// The console functions in real pipes and a real pseudo-terminal.
import { spawn } from "node:child_process";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { CLI, Project } from "./project.js";
import { B4PJS, runAtTerminal, terminalTest, type Dialogue } from "./pseudo-terminal.js";

const RUN = [CLI, "run", "main.b4p"];
const program = (source: string) => new Project({ "main.b4p": source });

/** The screen, followed by the exit status and the terminal's settings. */
async function atTerminal(source: string, dialogue: Dialogue, environment = {}) {
  const command = `trap : INT; ${B4PJS} run main.b4p; echo "status $?"; stty -a`;
  return (await runAtTerminal(program(source), command, dialogue, { NO_COLOR: "", ...environment })).screen;
}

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
  const project = program(`echo('&red;', input(), getch(), input()); a[] = input();`);
  const { stdout, stderr, status } = project.run(process.execPath, RUN, { input: "ä\r\n😀z" });
  assert.is(stdout, "ä😀z\n");
  assert.match(stderr, "V102");
  assert.is(status, 1);
});

test("a closed pipe ends the program quietly", async () => {
  const child = spawn(process.execPath, RUN, { cwd: program("while (true) echo(again);").folder, timeout: 20_000 });
  let errors = "";
  child.stderr.on("data", (text) => (errors += text));
  child.stdout.once("data", () => child.stdout.destroy());
  assert.is(await new Promise((resolve) => child.on("close", resolve)), 0);
  assert.is(errors, "");
});

test.run();
