import { test } from "uvu";
import * as assert from "uvu/assert";
import { needs } from "../../../test/support/needs.js";
import { CLI, Project, succeeds } from "./project.js";

const ARGUMENTS = `for all variables(command line arguments[], word[]) print(word[], "|");`;
const RECURSIVE = "define function(levels, {{n, numeral}}) { if (n[] == 0) return(0); return(1 + levels(n[] - 1)); }";

test("run and the bare file name print what the script prints", () => {
  const project = new Project({ "a.b4p": "#!/usr/bin/env b4pjs\necho(6 * 7);" }, { isLinked: false });
  assert.equal(project.cli("run", "a.b4p"), succeeds("42\n"));
  assert.equal(project.cli("a.b4p"), succeeds("42\n"));
  assert.equal(project.cli("--no-optimize", "a.b4p"), succeeds("42\n"));
});

test("arguments and long options reach the script, and switches do not", () => {
  const project = new Project({ "a.b4p": `${ARGUMENTS} get long options; print(long options[rate] * 2);` });
  const words = ["one", "-wx", "--rate=4", "two words", "-5", "-c", "--", "-q"];
  const expected = succeeds("a.b4p|one|two words|-5|-q|8");
  assert.equal(project.cli("run", "-q", "a.b4p", ...words), expected);
  project.cli("build", "a.b4p");
  assert.equal(project.node("a.mjs", ...words), expected);
  assert.match(project.node("a.mjs", "-i").stderr, "no interactive mode");
});

test("run works in the script's folder unless given -d", () => {
  const project = new Project({ "sub/a.b4p": "print(working directory());" });
  assert.is(project.cli("sub/a.b4p").stdout, project.path("sub"));
  assert.is(project.cli("sub/a.b4p", "-d").stdout, project.folder);
});

test("status goes to standard error, and --quiet, -q and -w silence it", () => {
  const project = new Project({ "a.b4p": `table load(t, "t.csv"); echo([t:a,1]);`, "t.csv": "a,b\n1,2\n" });
  const { stdout, stderr } = project.cli("a.b4p");
  assert.is(stdout, "1\n");
  assert.match(stderr, "t.csv");
  for (const quiet of ["--quiet", "-q", "-w"]) assert.equal(project.cli("run", quiet, "a.b4p"), succeeds("1\n"));
});

test("--formulas and --guard-csv change how formula-like text is saved", () => {
  const save = `table initialize(t, {{a}, {"=1+1"}}); table save(t, "t.csv"); table save(t, "t.xml", EXCEL);`;
  const project = new Project({ "a.b4p": save });
  const saved = () => [project.read("t.csv").includes("'=1+1"), project.read("t.xml").includes("Formula=")];
  project.cli("a.b4p");
  assert.equal(saved(), [false, false]);
  project.cli("a.b4p", "--guard-csv", "--formulas");
  assert.equal(saved(), [true, true]);
});

test("a warning shows under --quiet, and --fail-on-warning makes it an error", () => {
  const project = new Project({ "a.b4p": `table load(t, "t.csv");\necho(done);`, "t.csv": 'a,b\n"1,234",2\n' });
  project.cli("build", "a.b4p");
  for (const run of [(...words) => project.cli("a.b4p", ...words), (...words) => project.node("a.mjs", ...words)]) {
    const warned = run("-q");
    assert.equal([warned.status, warned.stdout], [0, "done\n"]);
    assert.match(warned.stderr, /^a.b4p:1:1: warning W520: .*1,234/);
    const failed = run("-q", "--fail-on-warning");
    assert.equal([failed.status, failed.stdout], [1, ""]);
    assert.match(failed.stderr, /^a.b4p:1:1: error W520: /);
  }
});

test("a program may be in Windows-1252, but not in a mixture of that and UTF-8", () => {
  const legacy = Buffer.from("echo(café);\n", "latin1");
  const project = new Project({
    "old.b4p": legacy,
    "mixed.b4p": Buffer.concat([Buffer.from("echo(crème);\n"), legacy]),
  });
  assert.equal(project.cli("old.b4p"), succeeds("café\n"));
  const { status, stderr } = project.cli("mixed.b4p");
  assert.match(stderr, "line 2 is in another character set");
  assert.is(status, 1);
});

test("the exit code is the script's own", () => {
  for (const [source, status] of Object.entries({ "exit(3);": 3, "return(4);": 4, "end(5);": 5, "abort;": 255 })) {
    const result = new Project({ "a.b4p": `echo(before); ${source} echo(after);` }).cli("a.b4p");
    assert.equal(result, { status, stdout: "before\n", stderr: "" }, source);
  }
});

test("a wrong command line gets one clear error", () => {
  const project = new Project({ "a.b4p": "echo(ran);", "folder/x": "" });
  const cases: [string[], string][] = [
    [["a.b4p", "-z"], "Unknown switch -z"],
    [["missing.b4p"], "missing.b4p"],
    [["folder"], "folder"],
    [["biuld", "a.b4p"], "Did you mean 'build'?"],
    [["run", "-q"], "Name the B4P program"],
    [["build", "a.b4p", "--prety"], "Unknown argument: prety"],
    [["build", "a.b4p", "--source-map", "yes"], "Invalid values"],
    [["functions", "tabel load"], "Did you mean 'table load'?"],
    [[], "Name a command or a program"],
  ];
  for (const [words, message] of cases) {
    const { status, stdout, stderr } = project.cli(...words);
    assert.equal([status, stdout], [1, ""], words.join(" "));
    assert.match(stderr, message);
    assert.not.match(stderr, /^\s+at /m);
  }
});

test("--help, --version and functions", () => {
  const project = new Project();
  assert.match(project.cli("--help").stdout, /run <file>.*build <files.*check <files.*functions.*repl/s);
  assert.match(project.cli("run", "-h").stdout, "--quiet");
  const { version } = JSON.parse(project.read("node_modules/b4pjs/package.json"));
  assert.equal(project.cli("--version"), succeeds(`${version}\n`));
  assert.equal(project.cli("functions", "--names", "sqr?"), succeeds("sqrt\n"));
  assert.match(project.cli("functions", "table", "load").stdout, /^table load\( table, file.*\n {4}Loads /);
});

test("every mistake that can be seen is reported before anything runs", () => {
  const project = new Project({ "a.b4p": "echo(ran);\nx[] = 1 +;\necoh(1);\ny[] = sqrt(1, 2);", "b.b4p": "echo(1);" });
  const result = project.cli("a.b4p");
  assert.equal([result.status, result.stdout], [1, ""]);
  const headlines = ["a.b4p:2:10: error C101", "a.b4p:3:1: error C201", "a.b4p:4:7: error C202"];
  assert.equal(result.stderr.match(/^\S+ error \w+/gm), headlines);
  assert.equal(project.cli("check", "b.b4p", "a.b4p"), result);
  assert.equal(project.cli("check", "b.b4p"), succeeds(""));
  assert.match(project.cli("check", "gone.b4p", "a.b4p").stderr, /gone\.b4p.*C101/s);
});

test("a run-time error has the same source line and calls however the program was built", () => {
  const project = new Project({
    "src/main.b4p": `include("lib/ratio.b4p");\ndefine procedure(report)\n{\n  echo(ratio(1, 0));\n}\necho(first);\nreport;`,
    "src/lib/ratio.b4p": "define function(ratio, {{a, numeral}, {b, numeral}})\n{\n  return(a[] / b[]);\n}",
  });
  const report = [
    "src/lib/ratio.b4p:3:14: error R102: Division by zero.",
    "  3 |   return(a[] / b[]);",
    "    |              ^",
    "  called from src/main.b4p:4:8",
    "  called from src/main.b4p:7:1\n",
  ];
  const expected = { status: 1, stdout: "first\n", stderr: report.join("\n") };
  assert.equal(project.cli("src/main.b4p"), expected);
  for (const options of [[], ["--pretty"], ["--source-map", "inline"], ["--bundle"], ["--no-optimize"]]) {
    project.cli("build", "src/main.b4p", "-o", "out/main.mjs", ...options);
    assert.equal(project.node("out/main.mjs"), expected, `${options}`);
    assert.equal(project.node("--enable-source-maps", "out/main.mjs"), expected, `mapped by Node ${options}`);
  }
  project.cli("build", "src/main.b4p", "-o", "out/main.mjs", "--source-map", "none");
  assert.is(project.node("out/main.mjs").stderr, "src/lib/ratio.b4p:3:3: error R102: Division by zero.\n");
});

test("errors in included files name those files, whenever they are compiled", () => {
  const project = new Project({
    "constant.b4p": `include("syntax.b4p");`,
    "computed.b4p": `echo(first);\ninclude(command line arguments[1]);`,
    "syntax.b4p": "\nx[] = ;",
    "failing.b4p": "\necho(nothing[]);",
  });
  assert.match(project.cli("constant.b4p").stderr, /^syntax.b4p:2:7: error C101/);
  assert.match(project.cli("computed.b4p", "syntax.b4p").stderr, /^syntax.b4p:2:7: error C101/);
  assert.match(project.cli("computed.b4p", "failing.b4p").stderr, /^failing.b4p:2:6: .*from computed.b4p:2:1\n$/s);
  assert.match(project.cli("computed.b4p", "gone.b4p").stderr, /^computed.b4p:2:1: .*gone.b4p/);
});

test("deep recursion works, and endless recursion is a B4P error", () => {
  const project = new Project({ "a.b4p": `${RECURSIVE}\necho(levels(num(command line arguments[1]))); exit(7);` });
  project.cli("build", "a.b4p");
  for (const program of [[CLI, "a.b4p"], ["a.mjs"]]) {
    assert.equal(project.node(...program, "30000"), { status: 7, stdout: "30000\n", stderr: "" });
    const { status, stderr } = project.node(...program, "0.5");
    assert.is(status, 1);
    assert.match(stderr, /^a.b4p:1:\d+: error R501/);
    assert.ok(stderr.split("\n").length < 10);
  }
});

for (const [name, prelude] of Object.entries({ "a plain program": "", "a restarted one": RECURSIVE })) {
  needs(test, "signals")(`Ctrl-C ends ${name}`, async () => {
    const project = new Project({ "a.b4p": `${prelude} echo(ready); while (true) {}` });
    const running = project.start(process.execPath, [CLI, "a.b4p"]);
    await running.expect("ready");
    running.child.kill("SIGINT");
    assert.is(await running.ended, "SIGINT");
    assert.is(running.output, "ready\n");
  });

  test(`a closed pipe ends ${name} quietly`, async () => {
    const project = new Project({ "a.b4p": `${prelude} while (true) echo(again);` });
    const running = project.start(process.execPath, [CLI, "a.b4p"]);
    await running.expect("again");
    running.child.stdout.destroy();
    assert.is(await running.ended, 0);
    assert.not.match(running.output, /error/i);
  });
}

test.run();
