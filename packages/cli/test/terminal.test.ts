// The REPL and the functions that wait for a person, with a pseudo-terminal and without one.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { CLI, Project, succeeds } from "./project.js";
import { B4PJS, runAtTerminal, terminalTest, type Dialogue } from "./pseudo-terminal.js";

const piped = (project: Project, input: string, ...words: string[]) =>
  project.run(process.execPath, [CLI, ...words], { input });

const converse = (project: Project, words: string, dialogue: Dialogue) =>
  runAtTerminal(project, `exec ${B4PJS} ${words}`, dialogue, { B4PJS_HISTORY: project.path("history") });

/** Types a line at the next prompt, and waits for its result. */
const step = (typed: string, result: string): Dialogue => [
  [">> ", typed],
  [result, ""],
];

test("a piped REPL keeps state, takes several lines and survives errors", () => {
  const input = `a[] = 20
define function(twice, {{n, numeral}})
{
  return(n[] * 2);
}
echo(1 / 0)
x[] = ) 1
nonsense(1)
throw(ball)
= twice(a[]) +
  2
{a[], "b"}
echo("""two
lines""")
include(Extended Math)
exit(6)
echo(never)`;
  const { status, stdout, stderr } = piped(new Project(), input, "repl");
  assert.equal([status, stdout], [6, "42  [numeral]\n{20,'b'}  [set]\ntwo\nlines\n"]);
  assert.match(stderr, /R102.*C101.*'nonsense'.*Nothing caught/s);
});

test("the REPL shows a table that is named, and a long one by its ends", () => {
  const input = `table initialize(big sales, {1..101}); table initialize(echo, {{a, b}, {1, 2}});
    big sales\n= echo\necho;\n"echo";`;
  const { stdout, stderr } = piped(new Project(), input, "repl");
  assert.is(stderr, "");
  assert.match(stdout, /^ +0 : 1\n( +\d+ : \d+\n){10} +\.\.\. :\n( +\d+ : \d+\n){9} +100 : 101\n\n/);
  const small = "    0 : a | b\n    1 : 1 | 2\n\n";
  assert.ok(stdout.endsWith(`${small}\n${small}`), stdout);
});

test("the REPL suggests near names", () => {
  const hints = {
    "ecoh(1)": "Did you mean 'echo'?",
    "= twiec(2)": "Did you mean 'twice'?",
    slaes: "Did you mean 'sales'?",
    "= totl[]": "Did you mean 'total'?",
    "grand total": "Did you mean 'grand total[]'?",
    "= atan2(1, 2)": "It comes with include( Extended Math );",
  };
  const known = `total[] = 1; grand total[] = 2; table create(sales); define function(twice, {{n, all}}) { return(n[]); }`;
  const { stderr } = piped(new Project(), [known, ...Object.keys(hints)].join("\n"), "repl");
  assert.equal(stderr.match(/(?<=hint: ).*/g), Object.values(hints));
});

test("-i starts the REPL instead of the program, and input that ends too early is an error message", () => {
  const project = new Project({ "a.b4p": "echo(program);" });
  assert.equal(piped(project, "echo(typed)", "a.b4p", "-i"), succeeds("typed\n"));
  assert.match(piped(project, "if (true) {", "-i").stderr, "never closed");
});

test("without a terminal pause and interactive go on, and stop fails, even if input stays open", async () => {
  const project = new Project({ "a.b4p": "pause(one); interactive; echo(two); stop; echo(three);" });
  const running = project.start(process.execPath, [CLI, "a.b4p"]);
  assert.is(await running.ended, 1);
  for (const text of ["one\n", "two\n", "no terminal", "a.b4p:1:37: error R304"]) assert.match(running.output, text);
  assert.not.match(running.output, /^three/m);
});

terminalTest("the REPL completes names, continues lines and keeps its history", async () => {
  const project = new Project();
  const first = await converse(project, "repl", [
    [">> ", "long name[] = 40 +\r"],
    [".. ", "9\r"],
    [">> ", "= sqr"],
    ["sqr", "\t"],
    ["t", "(long n"],
    ["long n", "\t"],
    ["ame[", "])\r"],
    ["7  [numeral]", ""],
    ...step("= 6 * 7\r", "42  ["),
    [">> ", "\x04"],
  ]);
  assert.is(first.status, 0);
  const second = await converse(project, "-i", [...step("\x1b[A\r", "42  ["), [">> ", "exit(3)\r"]]);
  assert.is(second.status, 3);
});

terminalTest("the REPL takes a paste, lets statements read input, and survives Ctrl-C", async () => {
  const { status } = await converse(new Project(), "repl", [
    ...step("a[] = 2\rb[] = 3\r= a[] * b[]\r= a[] +", "6  ["),
    ...step(" 10\r", "12  ["),
    [">> ", `c[] = input("Na" + "me? ")\r`],
    ["Name? ", "Ada\r"],
    ...step("= c[]\r", "Ada  [string]"),
    [">> ", "if (true) {\r"],
    [".. ", "\x03"],
    [">> ", "echo(50 + 5); while (true) {}\r"],
    ["55", "\x03"],
    ["Interrupted", ""],
    ...step("= b[]\r", "3  ["),
    [">> ", "exit(4)\r"],
  ]);
  assert.is(status, 4);
});

const inFunction = (statement: string) =>
  new Project({ "a.b4p": `g[] = 70; define procedure(p) { a[] = 1; ${statement}; echo("a is ", a[]); } p;` });

for (const statement of ["interactive", "exception(interactive, Look)"]) {
  terminalTest(`${statement} reads and changes local variables, and return goes on`, async () => {
    const { status, screen } = await converse(inFunction(statement), "a.b4p", [
      ...step("= a[] + g[]\r", "71  ["),
      ...step("echo(1 / 0)\r", "R102"),
      [">> ", "a[] = 5\r"],
      [">> ", "return\r"],
    ]);
    assert.is(status, 0);
    assert.match(screen, "a is 5");
  });
}

terminalTest("stop shows the function's variables, then the globals, and then fails", async () => {
  const { status, screen } = await converse(inFunction("stop"), "a.b4p", [
    ...step("= a[]\r", "1  ["),
    [">> ", "return\r"],
    ...step("= a[]\r", "R201"),
    [">> ", "return\r"],
  ]);
  assert.is(status, 1);
  assert.not.match(screen, "a is 1");
});

terminalTest("pause goes on at Enter, ends at Escape and ignores other keys", async () => {
  const project = new Project({ "a.b4p": "pause; echo(went on); pause(Again); echo(too far);" });
  const { status, screen } = await converse(project, "a.b4p", [
    ["Press Enter", "\r"],
    ["Again", "x\x1b"],
  ]);
  assert.is(status, 0);
  assert.match(screen, "went on");
  assert.not.match(screen, "too far");
});

test.run();
