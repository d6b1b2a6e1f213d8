// What docs/limits.md promises, through the built command, with a small heap and a deadline.
import { spawnSync } from "node:child_process";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { MAX_ARGUMENTS, MAX_COLUMNS, MAX_ELEMENTS, MAX_NESTING, MAX_ROWS } from "@b4pjs/runtime/errors/limits.js";
import { CLI, Project, succeeds } from "../packages/cli/test/project.js";

const BOTH_WAYS = [[], ["--no-optimize"]];
const LONG = 3000;

const nested = (open: string, inner: string, close: string, depth: number) =>
  open.repeat(depth) + inner + close.repeat(depth);
const series = (count: number, item: (index: number) => string, separator: string) =>
  Array.from({ length: count }, (_, index) => item(index)).join(separator);

function run(source: string, { files = {}, flags = [], megabytes = 300 } = {}) {
  const args = [`--max-old-space-size=${megabytes}`, CLI, "run", "--quiet", ...flags, "main.b4p"];
  return new Project({ "main.b4p": source, ...files }).run(process.execPath, args, { timeout: 60_000 });
}

/** Runs each piece of code in turn in one process, and compares the line that it prints. */
function assertPrints(cases: [code: string, line: string | number][], options = {}) {
  const expected = cases.map(([, line]) => `${line}\n`).join("");
  assert.equal(run(cases.map(([code]) => code).join("\n"), options), succeeds(expected));
}

test("code nested up to the limit works", () => {
  const [once, twice] = [MAX_NESTING - 10, MAX_NESTING / 2 - 5];
  for (const flags of BOTH_WAYS) {
    assertPrints(
      [
        [`a[] = 1; echo(${nested("(", "a[]", ")", once)});`, 1],
        [`echo(${nested("{", "a[]", "}", once)}{});`, 1],
        [`echo(${nested("abs(", "a[]", ")", twice)});`, 1],
        [nested("if (a[] == 1) {", "echo(2);", "}", twice), 2],
        [nested("for all({1}, a[]) {", "echo(3);", "}", twice), 3],
      ],
      { flags },
    );
  }
});

test("chains and lists are not nesting, and may be very long", () => {
  const ladder = series(
    LONG,
    (index) => `if (n[] == ${index}) { print(${index}, " "); if (n[] == 70) break; }`,
    " else: ",
  );
  for (const flags of BOTH_WAYS) {
    assertPrints(
      [
        [`for all({0, -1, ${LONG - 1}, 70, 5}, n[]) ${ladder} else: print("none "); echo;`, `0 none ${LONG - 1} 70 `],
        [
          `a[] = 1; switch (${LONG - 1}) { ${series(LONG, (index) => `case (${index}) echo(${index});`, " ")} }`,
          LONG - 1,
        ],
        [`echo(${series(LONG, () => "a[]", " - ")});`, 2 - LONG],
        [`echo(${series(LONG, (index) => `a[] == ${LONG - index}`, " | ")});`, "true"],
        [`s[] = 'x'; echo(subtype(${series(LONG, () => "s[]", " + ")}));`, "softquoted string"],
        [`echo((a[] = ${series(LONG, (index) => `${LONG - index}`, ", ")}));`, "true"],
        [`echo(sum(${series(MAX_ARGUMENTS, () => "1", ",")}));`, MAX_ARGUMENTS],
        [`echo({${series(70_000, () => "1", ",")}, a[]}{});`, 70_001],
      ],
      { flags },
    );
  }
});

test("calls go 10,000 deep, directly and through code pieces, code strings and call", () => {
  const recursion = (name: string, step: string): [string, number] => [
    `define function(${name}, {{n, numeral}}) { if (n[] == 0) return(0); ${step} } echo(${name}(10000));`,
    10_000,
  ];
  for (const flags of BOTH_WAYS) {
    const plain = [
      recursion("direct", "return(direct(n[] - 1) + 1);"),
      recursion("piece", "return(pick(0, piece(n[] - 1), 0) + 1);"),
      recursion("cells", "r[] = 0; table process columns(t, 0, r[] = cells(n[] - 1)); return(r[] + 1);"),
    ];
    const dynamic = [
      recursion("text", 'code[] = "text(n[] - 1)"; return(calc(:code[]) + 1);'),
      recursion("named", "return(call(named, {n[] - 1}) + 1);"),
    ];
    assertPrints([["table initialize(t, {{A}}); echo;", ""], ...plain, ...dynamic], { flags });
  }
});

test("sizes at the limit fit in a heap of 1 GB", () => {
  assertPrints(
    [
      [`a[] = {1..${MAX_ELEMENTS}}; echo(a[]{}); a[] = 0;`, MAX_ELEMENTS],
      [`b[${MAX_ELEMENTS - 1}] = 1; echo(member count(b[])); delete(b[]);`, MAX_ELEMENTS],
      [`table create(t); [t:0, ${MAX_ROWS - 1}] = 1; echo(table length(t));`, MAX_ROWS],
      [`table create(u); [u:${MAX_COLUMNS - 1}, 0] = 1; echo(table max width(u));`, MAX_COLUMNS],
    ],
    { megabytes: 1024 },
  );
});

test("wildcards do not backtrack, however many there are", () => {
  const patterns = ["'*a*a*a*a*a*a*a*a*a*a*b'", "'~a~a~a~a~a~a~a~ab'", "'*a?*a?*a?*a?*a?*#'", "'&~&~&~&~&~&~b'"];
  assertPrints([
    ["text[] = join({20000: a}, ''); echo(text[]{});", 20_000],
    ...patterns.map((pattern): [string, string] => [`echo((text[] = ${pattern}));`, "false"]),
    ["echo((text[]{1..50} = soft(join({40000: '*a'}, ''))));", "false"],
  ]);
});

test("a tree that refers to itself can be copied", () => {
  assertPrints([["a[x] = 1; a[self] =^ a[]; b[] <== a[]; echo(b[self, self, self, x]);", 1]]);
});

const TABLE = "table create(t); ";
const FAILURES: [name: string, code: string, source: string, files?: Record<string, string>][] = [
  ["brackets nested too deeply", "C103", `echo(${nested("(", "1", ")", 100_000)});`],
  ["blocks nested too deeply", "C103", nested("{", "", "}", 100_000)],
  ["calls nested too deeply", "C103", `echo(${nested("abs(", "1", ")", MAX_NESTING)});`],
  ["too many parameters", "R107", `echo(${series(70_000, () => "1", ",")});`],
  ["JSON nested too deeply", "F1", 'table load(t, "f", JSON);', { f: nested("[", "", "]", 100_000) }],
  ["XML nested too deeply", "F1", 'table load(t, "f", XML);', { f: nested("<a>", "", "</a>", 100_000) }],
  ["printing a very deep set", "R501", "a[] = {}; repeat(100000) a[] = {a[]}; echo(a[]);"],
  ["copying a very deep tree", "R501", "a[{100000: x}] = 1; b[] <== a[];"],
  ["an error about a vast set", "R101", "a[] = {1}; repeat(60) a[] = {a[], a[]}; echo(a[] - 1);"],
  ["endless recursion", "R501", "define procedure(p) { p; } p;"],
  ["a code string that runs itself", "R501", 'x[] = "calc(:x[])"; echo(calc(:x[]));'],
  ["an include cycle", "R501", 'include("main.b4p");'],
  ["a start cycle", "R501", 'start("main.b4p");'],
  ["a start cycle by a computed name", "R501", 'name[] = "main.b4p"; start(name[]);'],
  ["a reference cycle", "R205", "a[] = 1; b[] =^ a[]; a[] =^^ b[];"],
  ["a circular tree as JSON", "R501", "a[x] = 1; a[self] =^ a[]; echo(variable to json(a[]));"],
  ["a huge range", "R107", "a[] = {1..999999999999};"],
  ["a huge repetition", "R107", "a[] = {999999999999: x};"],
  ["a huge multiple of a set", "R107", "a[] = {1, 2} * 999999999999;"],
  ["a huge array index", "R107", "a[49999999] = 1;"],
  ["huge dimensions", "R107", "dim(a[], {99999, 99999}, 0);"],
  ["a far table cell", "R404", `${TABLE}[t:999999999, 999999999] = 1;`],
  ["too many table rows", "R107", `${TABLE}[t:0, ${MAX_ROWS}] = 1;`],
  ["too many table cells", "R107", `${TABLE}[t:${MAX_COLUMNS - 1}, ${MAX_ROWS - 1}] = 1;`],
  ["a string that keeps doubling", "R505", 'a[] = "x"; while (true) a[] += a[];'],
  ["a set that keeps doubling", "R(107|505)", "a[] = {1}; while (true) a[] = a[] + a[];"],
  ["a range that is allowed but does not fit", "R505", `a[] = {a1..a${MAX_ELEMENTS}};`],
  ["filling the heap bit by bit", "R505", "i[] = 0; while (true) a[i[]++] = {1..200000};"],
];

for (const [name, code, source, files] of FAILURES) {
  test(`${name} is an error at its position`, () => {
    const { status, stderr } = run(source, { files });
    assert.match(stderr.slice(0, 500), new RegExp(`^main\\.b4p:1:\\d+: error ${code}`));
    assert.is(status, 1);
  });
}

const HOSTILE_NAMES = ["__proto__", "constructor", "toString", "rt", "class", "eval", "undefined", "arguments"];
const HOSTILE_TEXTS = [
  "`${process.exit(9)}`",
  "*/ x /*",
  "</script><!--",
  "a\u2028b\u2029c",
  "\\u{",
  "//# sourceURL=x",
];

test("hostile names and text stay data, in the emitted code too", () => {
  const texts = [...HOSTILE_NAMES, ...HOSTILE_TEXTS];
  const uses = (text: string) => `define function(${text}, {{${text}, all}}) { return(${text}[]); }
    ${text}[] = ${text}; s[${text}] = ${text}[]; table initialize(${text}, {{${text}}, {call(${text}, {s[${text}]})}});
    table process(${text}, echo([${text}]));`;
  const project = new Project({ "main.b4p": texts.map((text) => uses(`"${text}"`)).join("\n") });
  const expected = succeeds(texts.map((text) => `${text}\n`).join(""));
  for (const flags of BOTH_WAYS) {
    assert.is(project.cli("build", ...flags, "main.b4p").status, 0);
    assert.equal(project.node("main.mjs"), expected);
    assert.not.match(project.read("main.mjs"), /<\/script|<!--|[\u2028\u2029]/);
  }
});

const BUSY = 'text color(red); cursor(hide); echo("Started");';
const RECURSIVE = "define procedure(p) { if (false) p; } p;";

test("a closed pipe ends an endless program quietly", async () => {
  const project = new Project({ "main.b4p": "while (true) echo(line);" });
  const running = project.start(process.execPath, [CLI, "main.b4p"]);
  await running.expect("line");
  running.child.stdout.destroy();
  assert.is(await running.ended, 0);
  assert.not.match(running.output, "rror");
});

const hasScript = String(spawnSync("script", ["--version"]).stdout).includes("util-linux");
if (!hasScript) console.log("skipped: the pseudo-terminal tests need util-linux's script");

for (const [name, source] of [
  ["a loop", `${BUSY} while (true) {}`],
  ["a loop in a process with a large stack", `${RECURSIVE} ${BUSY} while (true) {}`],
  ["sleep", `${BUSY} sleep(100);`],
  ["input", `${BUSY} a[] = input("");`],
  ["getch", `${BUSY} getch();`],
]) {
  (hasScript ? test : test.skip)(`Ctrl-C during ${name} restores colours, cursor and echo`, async () => {
    const command = `trap : INT; "${process.execPath}" "${CLI}" main.b4p; echo "status $?"; stty -a`;
    const environment = { TERM: "xterm", NO_COLOR: "", SHELL: "/bin/sh" };
    const terminal = new Project({ "main.b4p": source }).start("script", ["-qec", command, "/dev/null"], environment);
    await terminal.expect("Started");
    await new Promise((resolve) => setTimeout(resolve, 100));
    terminal.child.stdin.write("\x03");
    await terminal.ended;
    assert.match(terminal.output, "\x1b[0m\x1b[?25hstatus 130");
    assert.match(terminal.output, / icanon .* echo /s);
  });
}

test.run();
