import { createHash } from "node:crypto";
import fs from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { attempt, failure, output } from "../../../test/support/run.js";
import { Project } from "./project.js";

const OPTIONS = `declare options( o[], "Closes a week.",
  { week, integer, "Its number" }, { dry run, boolean, "Save nothing" },
  { side, { north, south }, north, "Which side" }, { from, date, "2025-01-01", "First day" } );
echo( o[week] + 1, " ", o[dry run], " ", o[side], " ", year( o[from] ) );`;

test("declared options are read in both forms, with their types and defaults", () => {
  const printed = (...args) => output(OPTIONS, { args });
  assert.is(printed("--week", "50"), "51 false north 2025\n");
  assert.is(printed("--dry-run", "--week=-2", "--side", "south", "--from=2024-02-29"), "-1 true south 2024\n");
  const files = 'declare options( o[], "", { files, arguments, {}, "What to read" } ); echo( o[files] );';
  assert.equal([output(files, { args: ["a", "b"] }), output(files)], ["{'a','b'}\n", "{}\n"]);
});

test("a command line that does not fit is refused", () => {
  const refusals = {
    "--wek=50": /no option --wek.*'--week'/,
    "": /--week N is required/,
    "--week": /needs a whole number/,
    "--week --dry-run": /needs a whole number/,
    "--week 1.5": /must be a whole number/,
    "--week 1 2": /'2' belongs to no option/,
    "--week 1 --side east": /one of north, south/,
    "--week 1 --from 2025-02-29": /must be a date/,
  };
  for (const [words, pattern] of Object.entries(refusals)) {
    const { code, message, hint } = failure(OPTIONS, { args: words.split(" ").filter(Boolean) });
    assert.is(code, "R542");
    assert.match(`${message} ${hint}`, pattern);
  }
  assert.match(failure('declare options( o[], "", { quiet, boolean, "" } );').message, "a switch of b4pjs");
  assert.match(failure('declare options( o[], "", { n, integer, many, "" } );').message, "default of --n");
});

test("--help lists the options and ends the run", () => {
  const { host, result } = attempt(OPTIONS, { args: ["--wek", "--help"] });
  assert.is(result.exitCode, 0);
  assert.fixture(
    host.output,
    `Closes a week.

Usage: test.b4p [options]

  --week N            Its number (required)
  --dry-run           Save nothing
  --side north|south  Which side (default: north)
  --from YYYY-MM-DD   First day (default: 2025-01-01)
  --help              Show this text
`,
  );
});

test("b4pjs test runs the test files below a folder, and fails if one does or there is none", () => {
  const project = new Project({
    "good.test.b4p": "echo( hidden ); assert( 1 < 2 );",
    "more/cells.test.b4p": "table initialize( t, { A, 1 } ); table assert equal( t, { A, 2 } );",
    "more/thrown.test.b4p": "throw( early ); assert( false );",
    "other/plain.b4p": "assert( false );",
  });
  const { status, stdout } = project.cli("test");
  assert.is(status, 1);
  assert.match(
    stdout,
    /^ok {4}good.test.b4p\nFAIL.*cells[^]*Row 1, "A": "1", but "2"[^]*FAIL.*thrown[^]*1 passed, 2 failed\n$/,
  );
  assert.equal([project.cli("test", "good.test.b4p").status, project.cli("test", "other").status], [0, 1]);
});

const JOB = `declare options( o[], "", { least, numeral, 0, "" } );
include( "rules.b4p" );
table load( t, "in.csv" );
table keep selected rows( t, [N] > o[least] );
table consolidate( t, {}, Size, sum );
table save( t, "out.csv" );
assert( table length( t ) > 1, "Nothing is left." );`;

test("--report records a run, a failed run and a script that does not compile", () => {
  const project = new Project({
    "job.b4p": JOB,
    "rules.b4p": "",
    "in.csv": "N,Size\n1,2\n2,3 kg\n3,4\n",
    "bad.b4p": "echo(;",
  });
  const record = () => JSON.parse(project.read("run.json"));
  const fileRecord = (name) => {
    const bytes = fs.readFileSync(project.path(name));
    const sha256 = createHash("sha256").update(bytes).digest("hex");
    return { path: fs.realpathSync(project.path(name)), bytes: bytes.length, sha256 };
  };
  assert.is(project.cli("job.b4p", "--report", "run.json", "--least", "1").status, 0);
  const { script, includes, inputs, outputs, options, steps, warnings, errors, exitCode } = record();
  assert.equal(
    [script, ...includes, ...inputs, ...outputs],
    ["job.b4p", "rules.b4p", "in.csv", "out.csv"].map(fileRecord),
  );
  assert.equal([options, errors, exitCode], [{ least: 1 }, [], 0]);
  assert.equal(
    steps.slice(1, 5).map(({ after, rows }) => [after, rows.t]),
    [
      ["job.b4p:2", undefined],
      ["job.b4p:3", 3],
      ["job.b4p:4", 2],
      ["job.b4p:5", 1],
    ],
  );
  assert.equal(
    warnings.map(({ code, line }) => [code, line]),
    [["W530", 5]],
  );

  assert.is(project.cli("--report=run.json", "job.b4p", "--least=9").status, 1);
  assert.equal([record().exitCode, record().errors[0].line, record().steps.length], [1, 7, 6]);
  assert.is(project.cli("run", "--report", "run.json", "bad.b4p").status, 1);
  assert.is(record().errors[0].code, "C101");
  assert.match(project.cli("job.b4p", "--report", "in.csv").stderr, "would replace");
  assert.match(project.read("in.csv"), /^N,Size/);
  assert.match(project.cli("job.b4p", "--report").stderr, "needs the name");
});

test("a script that reads --report by itself keeps it", () => {
  const project = new Project({ "own.b4p": "get long options; echo( long options[report] );" });
  assert.is(project.cli("own.b4p", "--report=sales.xlsx").stdout, "sales.xlsx\n");
  assert.not.ok(fs.existsSync(project.path("sales.xlsx")));
  assert.is(project.cli("--report", "run.json", "own.b4p", "--report=x").stdout, "x\n");
  assert.ok(fs.existsSync(project.path("run.json")));
});

test("check knows the declared headers, bad patterns, and what is not portable", () => {
  const project = new Project({
    "a.b4p": `rules[] = {{ Day, date }, { Sum, number }};
      table load files( t, "*.csv", From, rules[] );
      table add group columns( t, From, Part, share, Sum );
      table sort rows( t, { Day, From, Part } );
      table sort rows( t, Summ );`,
    "b.b4p": 'echo( regex match( a, "[" ) );',
    "c.b4p": `table initialize( t, { A, 1 } ); table consolidate( t, {}, A, { median } );
      table compare( t, t, r, {}, differences, "", false, 1 );`,
  });
  const found = (...args) =>
    JSON.parse(project.cli("check", "--format=json", ...args).stdout).map(({ code, line }) => `${code} ${line}`);
  assert.equal(found("a.b4p", "b.b4p"), ["L101 5", "C320 1"]);
  assert.equal(found("--portable", "c.b4p"), ["L301 1", "L301 2"]);
  assert.match(project.cli("b.b4p").stderr, "C320");
});

test("a bundle has the engine for regular expressions only if it uses them", () => {
  const files = {
    "with.b4p": 'echo( regex extract( a12, "[0-9]+" ) );',
    "without.b4p": "echo( calc( :command line arguments[0] ) );",
  };
  const project = new Project(files, { isLinked: false });
  assert.is(project.cli("build", "--bundle", "with.b4p", "without.b4p").status, 0);
  assert.is(project.node("with.mjs").stdout, "12\n");
  assert.equal(
    ["with.mjs", "without.mjs"].map((name) => project.read(name).includes("unsupported Perl syntax")),
    [true, false],
  );
});

test.run();
