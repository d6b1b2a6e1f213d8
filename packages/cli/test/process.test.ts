// What a program does to the process that it runs in, and what becomes of it when that process is killed.
import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { needs } from "../../../test/support/needs.js";
import { CLI, Project, until } from "./project.js";
import { runAtTerminal, terminalTest } from "./pseudo-terminal.js";

const RECURSIVE = "define function(levels, {{n, numeral}}) { if (n[] == 0) return(0); return(1 + levels(n[] - 1)); }";
const counting = (lines: number) => `for (n[] = 1, n[] <= ${lines}, n[]++) echo("ä", n[]);`;
const counted = (lines: number) => Array.from({ length: lines }, (_, index) => `ä${index + 1}\n`).join("");

function built(source: string, app = "") {
  const project = new Project({ "a.b4p": source, "app.mjs": `import run from "./a.mjs"; ${app}` });
  project.cli("build", "a.b4p");
  return project;
}

test("a closed standard output stops neither an app nor its script", async () => {
  const project = built(
    `${counting(200_000)} x[] = input(); echo(last); done[] = true;`,
    "console.error(run().variables.done);",
  );
  const running = project.start(process.execPath, ["app.mjs"]);
  await running.expect("ä1");
  running.child.stdout.destroy();
  running.child.stdin.end("\n");
  assert.is(await running.ended, 0);
  assert.match(running.output, /true\n$/);
});

terminalTest("Ctrl-C at a script's key prompt goes to the app's own handler", async () => {
  const app = `process.on("SIGINT", () => { console.log("handled"); process.exit(5); });
    try { run(); } catch (error) { console.log(error.code); setTimeout(() => {}, 20000); }`;
  // Asking for the cursor shows that the terminal is in raw mode.
  const project = built("x[] = console(x cursor); getch();", app);
  const dialogue: [string, string][] = [["\x1b[6n", "\x1b[1;1R\x03"]];
  const { status, screen } = await runAtTerminal(project, `exec "${process.execPath}" app.mjs`, dialogue, {
    NO_COLOR: "",
  });
  assert.is(status, 5);
  assert.match(screen, /R506.*handled/s);
});

terminalTest("Ctrl-C at a key prompt does not end an app that has no handler", async () => {
  const app = `try { run(); } catch (error) { setTimeout(() => console.log("alive after", error.code), 50); }`;
  const project = built("x[] = console(x cursor); getch();", app);
  const dialogue: [string, string][] = [["\x1b[6n", "\x1b[1;1R\x03"]];
  const command = `exec "${process.execPath}" app.mjs`;
  const { status, screen } = await runAtTerminal(project, command, dialogue, { NO_COLOR: "" });
  assert.equal([status, screen.includes("alive after R506")], [0, true]);
});

for (const lines of [3, 300_000]) {
  needs(test, "signals")(
    `all of ${lines} lines are out while the program computes, so a signal loses none`,
    async () => {
      const running = built(`${counting(lines)} while (true) {}`).start(process.execPath, ["a.mjs"]);
      await running.expect(`ä${lines}\n`);
      running.child.kill("SIGTERM");
      assert.is(await running.ended, "SIGTERM");
      assert.ok(running.output === counted(lines));
    },
  );
}

needs(test, "sh")("held output stays in order with long texts, commands and errors", () => {
  const source = `repeat(3) { ${counting(60_000)} echo("${"x".repeat(70_000)}"); system("echo command"); sleep(0.06); } echo(1 / 0);`;
  const project = built(source);
  project.run("sh", ["-c", `"${process.execPath}" a.mjs > out.txt 2>&1`]);
  const expected = `${counted(60_000)}${"x".repeat(70_000)}\ncommand\n`.repeat(3);
  assert.ok(project.read("out.txt").startsWith(`${expected}a.b4p:1:`));
});

for (const command of [["a.mjs"], [CLI, "a.b4p"]]) {
  needs(test, "signals")(`the second Node of ${command.at(-1)} ends when the first is killed`, async () => {
    const saving = `table initialize(t, {a}); while (true) { table save(t, "beat.csv"); sleep(0.01); }`;
    const project = built(`${RECURSIVE} ${saving}`);
    const running = project.start(process.execPath, [...command, "-q"]);
    await until(() => project.has("beat.csv"));
    running.child.kill("SIGKILL");
    // The pipes close only when the second process has let go of them too.
    assert.is(await Promise.race([running.ended, sleep(20_000, "still running", { ref: false })]), "SIGKILL");
    fs.rmSync(project.path("beat.csv"));
    await sleep(100);
    assert.not.ok(project.has("beat.csv"));
  });
}

test("profiles and traces of b4pjs run give the program a short name", () => {
  const project = new Project({
    "a.b4p": `${RECURSIVE} for (n[] = 0, n[] < 20000, n[]++) x[] = levels(1000); echo(x[] / 0);`,
  });
  const env = { ...process.env, B4PJS_DEBUG: "1" };
  const { stderr } = project.run(process.execPath, ["--cpu-prof", "--cpu-prof-name=a.json", CLI, "a.b4p"], { env });
  const frames = JSON.parse(project.read("a.json")).nodes.map(({ callFrame }) => callFrame);
  assert.is(frames.find(({ functionName }) => functionName === "levels").url, "b4p:main");
  assert.match(stderr, /at .*b4p:main:\d+/);
  assert.not.match(stderr + project.read("a.json"), "data:text");
});

test.run();
