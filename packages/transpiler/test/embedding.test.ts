import { inspect } from "node:util";
import { memoryHost } from "@b4pjs/runtime/host/memory-host.js";
import { nodeHost } from "@b4pjs/runtime/run/node/platform.js";
import { B4PError, compile } from "@b4pjs/transpiler/index.js";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { failure, load, output } from "../../../test/support/run.js";

/** The optimiser must not show from outside. */
function inBothForms(name: string, check: (program: typeof load) => void) {
  for (const optimize of [true, false]) {
    test(`${name}${optimize ? "" : ", unoptimised"}`, () =>
      check((source, options) => load(source, { compile: { optimize, ...options?.compile } })));
  }
}

const hasCode = (code: string) => (error: unknown) => error instanceof B4PError && error.code === code;

test("compile gives code and a map, or diagnostics with spans", () => {
  const { code, map, diagnostics } = compile("echo(1);", { filename: "a.b4p" });
  assert.match(code, /export default program\(.*sourceMappingURL=data:/s);
  assert.equal([map.sources, diagnostics], [["a.b4p"], []]);
  assert.match(compile("", { sourceMap: { url: "x.map" } }).code, /sourceMappingURL=x.map\n$/);
  const failed = compile("echo(1);\necoh(2);");
  assert.is(failed.code, "");
  const span = { file: "program.b4p", line: 2, column: 1, lineText: "ecoh(2);", start: 9, end: 13 };
  assert.equal(failed.diagnostics, [
    { code: "C201", message: "Unknown function 'ecoh'.", hint: "Did you mean 'echo'?", span },
  ]);
});

test("dependencies lists variables, functions, tables and files", () => {
  const source = `include("lib.b4p"); table load(sales, "in.csv"); total[] = 0; count[]++;
    for all table rows(sales) total[] += scaled([amount]) * [rates: 1, 1];
    file copy("a.txt", "b.txt"); table save(result, "out.csv");`;
  const readFile = () => "define function(scaled, {{x, numeral}}) { own[] = x[] * factor[]; return(own[]); }";
  assert.equal(compile(source, { readFile }).dependencies, {
    variables: { read: ["count", "factor", "total"], written: ["count", "total"] },
    functions: ["file copy", "include", "scaled", "table load", "table save"],
    tables: ["rates", "result", "sales"],
    files: ["a.txt", "b.txt", "in.csv", "lib.b4p", "out.csv"],
    isComplete: true,
  });
});

test("dependencies says when names are computed", () => {
  const computed = [
    "echo((n[])[]);",
    "echo(calc(:n[]));",
    "table load(t, n[]);",
    "echo([n[]:0,0]);",
    "call(n[]);",
    "echo(",
  ];
  for (const source of computed) assert.is(compile(source).dependencies.isComplete, false, source);
  assert.is(compile("table process(t, [a] = [b]); with table(t, 1) echo([a,1]);").dependencies.isComplete, true);
});

inBothForms("variables go in and come out as plain data", (program) => {
  const variables = {
    ...JSON.parse('{ "__proto__": { "constructor": 1 } }'),
    plain: [1.5, "007", true, null, [[]]],
    order: { lines: [{ sku: "a" }, 2], none: {} },
  };
  const due = new Date(2024, 1, 29);
  const source = `n[]++; sum[] += 5; sku[] = order[lines, 0, sku]; next[] = due[] + 1; kind[] = type(plain[]); code[] = 007; word[] = soft;`;
  const result = program(source)({ variables: { ...variables, n: 41n, sum: 1, due } });
  const made = { n: 42, sum: 6, sku: "a", due: "2024-02-29", next: "2024-03-01", kind: "set", code: 7, word: "soft" };
  assert.is(
    inspect(result.variables, { sorted: true, depth: 9 }),
    inspect({ ...variables, ...made }, { sorted: true, depth: 9 }),
  );
});

test("data with no B4P form is refused", () => {
  const circular: unknown[] = [];
  circular.push(circular);
  for (const x of [
    NaN,
    Infinity,
    2n ** 64n,
    new Date(NaN),
    new Map(),
    new Set([1]),
    () => 1,
    Symbol(),
    circular,
    [[{}]],
  ])
    assert.is(failure("", { variables: { x } }).code, "R504", inspect(x));
  assert.is(failure("", { tables: { t: "a,b" as never } }).code, "R504");
  assert.is(failure("", { tables: { t: [[{}]] } }).code, "R504");
});

test("R504 says where the data is", () => {
  const cases: [object, string][] = [
    [{ tables: { t: [{ a: 1 }, { a: 2, b: NaN }] } }, "the table 't', row 2, column 'b'"],
    [{ tables: { t: [["a", "b"], [1], [1, new Map()]] } }, "the table 't', row 2, column 'b'"],
    [{ tables: { t: [["a"], [1, {}]] } }, "the table 't', row 1, column 1"],
    [{ variables: { order: { lines: [NaN] } } }, "the variable order[]"],
  ];
  for (const [options, place] of cases) assert.match(failure("", options).message, ` It is in ${place}.`);
});

test("records gives every row every header", () => {
  const t = [["a", "__proto__", "a", "b"], [1, "x", 2, "007"], ["1.50"]];
  const result = load("define procedure(p) { [t: b, 2] = 4; }")({ tables: { t, empty: [] } });
  assert.is(JSON.stringify(result.records("t")), '[{"a":1,"__proto__":"x","b":"007"},{"a":1.5,"__proto__":"","b":""}]');
  result.call("p");
  assert.equal([result.records("t")[1].b, result.records("empty")], [4, []]);
  assert.throws(
    () => result.records("emty"),
    (error) => error.code === "R401" && error.hint === "Did you mean 'empty'?",
  );
});

test("a result logs and clones as its data, warnings included", () => {
  const result = load("x[] = 1; table initialize(t, {a, 2});\nthrow(up);")({ host: memoryHost() });
  const { warnings } = result;
  assert.equal(
    warnings.map(({ code }) => code),
    ["W501"],
  );
  const data = { exitCode: 0, variables: { x: 1 }, tables: { t: [["a"], [2]] }, warnings };
  assert.equal(structuredClone(result), data);
  assert.is(inspect(result, { depth: 9 }), inspect(data, { depth: 9 }));
});

inBothForms("tables go in as rows or objects, and come out as rows", (program) => {
  const rows = [["id", "n"], ["007", 1.5], ["x"]];
  const objects = [{ a: 1 }, { b: "two", a: null }, {}];
  const { tables } = program(`[rows: n, 1] *= 2; [objects: b, 1] = "1.50";`)({ tables: { rows, objects, none: [] } });
  assert.equal(tables, {
    rows: [["id", "n"], ["007", 3], ["x"]],
    objects: [["a", "b"], [1, 1.5], ["", "two"], []],
    none: [],
  });
  assert.is(rows[1][1], 1.5);
});

inBothForms("the host has the output, input, files and arguments", (program) => {
  const host = memoryHost({ files: { "in/a.csv": "a,b\n1,2\n" }, input: "typed\n" });
  const source = `table load(t, command line arguments[1]); echo(input()); table save(t, "out.csv", ";"); x[] = 1; exit(3);`;
  const { exitCode, variables } = program(source)({ host, args: ["in/a.csv"] });
  assert.equal([exitCode, variables, host.output, host.readText("out.csv")], [3, { x: 1 }, "typed\n", "a;b\n1;2\n"]);
});

inBothForms("call runs the script's functions on the state that the run left", (program) => {
  const result = program(`total[] = 0.0;
    define function(deposit, {{amount, numeral}}) { total[] += amount[]; [log: 0, 1] = total[]; return(total[]); }
    define function(twice, {{x, all}}) { return(x[] + x[]); }
    define procedure(give up) { throw(tired); }
    table initialize(log, {last}); deposit again[] = deposit(1) + twice(1);`)();
  assert.is(result.variables.total, 1);
  assert.is(result.call("deposit", 4n), 5);
  assert.equal([result.variables.total, result.tables.log], [5, [["last"], [5]]]);
  assert.equal(
    [2, "a", [1]].map((x) => result.call("twice", x)),
    [4, "aa", [1, 1]],
  );
  assert.throws(() => result.call("deposit", "4"), hasCode("R301"));
  assert.throws(() => result.call("deposit"), hasCode("R302"));
  assert.throws(
    () => result.call("deposi"),
    (error) => error.hint === "Did you mean 'deposit'?",
  );
  assert.throws(
    () => result.call("twice", null),
    (error) => error.line === 3,
  );
  assert.throws(() => result.call("give up"), hasCode("R304"));
});

inBothForms("exit in a call sets the exit code, and a call cannot read what the run never assigned", (program) => {
  const result = program("define procedure(leave) { exit(3); }")();
  assert.equal([result.exitCode, result.call("leave"), result.exitCode], [0, null, 3]);
  const early = program("exit; k[] = 2; define function(f) { return(k[] * 2); }")();
  assert.throws(() => early.call("f"), /k\[\]|'f' is not defined/);
});

for (const positions of ["stack", "tracked"] as const) {
  test(`a failure is a B4PError with its position, found by ${positions}`, () => {
    const error = failure("a[] = 0;\necho(1 / a[]);", { compile: { positions } });
    assert.equal([error.code, error.file, error.line], ["R102", "test.b4p", 2]);
  });
}

inBothForms("two runs of one module share nothing", (program) => {
  const run = program(`
    define function(counter) { once { global { calls[] = 0; } } return(++calls[]); }
    echo(existing(left over[]), table existing(t), runtime settings[epsilon], str(1234.5, "#,##0.0", local), counter());
    list[] = {1, 2}; list[] += {3}; list[]{0} += 1; echo(list[]);
    left over[] = 1; table initialize(t, {a}); runtime settings[epsilon] = 0.5; set locale(de_DE);
    code[] = "define procedure(late) { echo(late); }"; exec(:code[]); late;`);
  const [first, second] = [memoryHost(), memoryHost()];
  const results = [run({ host: first }), run({ host: second })];
  assert.match(first.output, /^falsefalse.*1\n\{2,2,3\}\nlate\n$/);
  assert.is(second.output, first.output);
  assert.equal([results[0].call("counter"), results[0].call("counter"), results[1].call("counter")], [2, 3, 2]);
});

test("a run inside a run of the same module leaves the outer one alone", () => {
  const functions = { inner: (n: number) => (n > 0 ? run({ functions, variables: { n: n - 1 } }).variables.sum : 0) };
  const run = load("own[] = n[]; sum[] = inner(n[]) + own[];", { compile: { functions } });
  assert.is(run({ functions, variables: { n: 4 } }).variables.sum, 10);
});

const functions = {
  label: { parameters: ["n: numeral", "unit?: string"], run: (n: number, unit = "m") => `${n} ${unit}` },
  volume: { parameters: ["...factor: numeral"], run: (...all: number[]) => all.reduce((a, b) => a * b, 1) },
  pair: (...values: unknown[]) => values,
  broken() {
    throw new RangeError("no such rate");
  },
  later: async () => 1,
};
const hosted = { compile: { functions }, run: { functions } };

test("host functions take and give plain data, also from code strings and call", () => {
  const source = `echo(label(1.50), label(2, km), volume(), volume(2, 3, 4), pair(a, {1}));
    code[] = "volume(5, 2)"; echo(calc(:code[]), call(label, {3}), deep(volume, {{1, 2}, 3}));`;
  assert.is(output(source, hosted), "1.5 m2 km124{'a',{1}}\n103 m{3,6}\n");
});

test("calls of host functions are checked for count when compiling, and for type when running", () => {
  assert.is(compile("label();", { functions }).diagnostics[0].code, "C202");
  assert.is(compile("lable(1);", { functions }).diagnostics[0].hint, "Did you mean 'label'?");
  assert.match(failure("label(far);", hosted).message, "label(): Parameter 'n'");
  assert.is(failure("later;", hosted).code, "R504");
  assert.is(failure("label(1);", { compile: { functions } }).code, "R302");
  const error = failure("\nbroken;", hosted);
  assert.equal([error.line, (error.cause as Error).message], [2, "no such rate"]);
});

test("a script that asks whether a function exists needs no declaration", () => {
  const source = "if (function existing(pair)) echo(pair(1)); else: echo(none);";
  assert.equal([output(source, { run: { functions } }), output(source)], ["{1}\n", "none\n"]);
});

test("a faulty declaration is refused", () => {
  for (const parameters of [["n"], ["n: number"], ["a?: string", "b: string"], ["...a: all", "b?: all"]])
    assert.throws(() => compile("", { functions: { f: { parameters } } }), hasCode("R303"), `${parameters}`);
  assert.throws(() => compile("", { functions: { sqrt: Math.sqrt } }), hasCode("R303"));
});

/** Ways to run statements that the compiler cannot see in advance. */
const ROUTES = [
  "#",
  `exec(:"#");`,
  "exec(:code[]);",
  "call(exec, {code[]});",
  "deep(exec, {{code[]}});",
  `include("part.b4p");`,
  "include(file[]);",
  "start(file[]);",
  "call(include, {file[]});",
  `outer[] = "exec(:code[])"; exec(:outer[]);`,
  "table initialize(t, {a, b}); table process(t, :code[]);",
  "table initialize(t, {a, b}); table initialize(r, {{if, then}, {true, code[]}}); table manipulate(t, r, if, then);",
].map((route) => route.replaceAll("{a, b}", "{{a}, {b}}"));

function codesOnEveryRoute(code: string, options: object) {
  const given = { files: { "part.b4p": code }, variables: { code, file: "part.b4p" }, run: { functions } };
  const routes = ROUTES.filter((route) => !(options["deny"]?.assignments && route.startsWith("outer")));
  return [
    ...new Set(
      routes.map((route) => failure(route.replace("#", code), { ...given, compile: { functions, ...options } }).code),
    ),
  ];
}

const DENIALS: [object, string[]][] = [
  [
    { functions: ["abs"] },
    ["echo(abs(1));", "echo(call(abs, {1}));", "echo(deepr(abs, {{1}}));", "echo(calc(:'abs(1)'));"],
  ],
  [{ functions: ["pair"] }, ["pair(1);", "call(pair);", "echo(deep(pair, {{1}}));"]],
  // The compiler writes these out in place, or picks a lighter twin.
  [
    { functions: ["calc", "pick if", "mod", "str", "if"] },
    ["echo(calc(1));", "echo(pick if(true, 1, 2));", "echo(mod(5, 2));", "echo(str(1));", "if (true) {}"],
  ],
  [
    { loops: true },
    ["while (false) {}", "repeat(1) {}", "do {} until (true);", "for all({1}, x[]) {}", "for all table rows(t) {}"],
  ],
  [
    { assignments: true },
    [
      "x[] = 1;",
      "echo(x[]++);",
      "echo(--x[]);",
      "[t:0,0] = 1;",
      "x[] <== y[];",
      "x[] =^ y[];",
      "assign(1, x[]);",
      "array(x[], {1});",
      "delete(x[]);",
      "call(array, {'x[]', {1}});",
    ],
  ],
];

for (const [deny, statements] of DENIALS) {
  test(`${JSON.stringify(deny)} holds on every route`, () => {
    for (const statement of statements) assert.equal(codesOnEveryRoute(statement, { deny }), ["C301"], statement);
  });
}

test("the step budget stops loops, recursion and code pieces on every route", () => {
  const endless = [
    "while (true) {}",
    "do { continue; } until (false);",
    "define procedure(p) { p; } p;",
    "table initialize(u, {1..500}); table process(u, null);",
    "table initialize(u, {1..500}); table delete selected rows(u, row() < 0);",
  ];
  for (const code of endless) assert.equal(codesOnEveryRoute(code, { maxSteps: 100 }), ["R502"], code);
});

test("entering code that is compiled at run time is a step", () => {
  const files = { "again.b4p": "if (depth[]++ < 40) { include(file[]); start(file[]); } depth[]--;" };
  const variables = {
    depth: 0,
    file: "again.b4p",
    code: "if (depth[]++ < 40) { exec(:code[]); exec(:code[]); } depth[]--;",
    name: "a[existing(:name[])]",
  };
  const compile = { maxSteps: 100, deny: { loops: true } };
  for (const source of ["exec(:code[]);", "include(file[]);", "start(file[]);", "echo(existing(:name[]));"])
    assert.is(failure(source, { files, variables, compile }).code, "R502", source);

  const given = { files: { "a.b4p": "" }, variables: { code: "", sum: "1", file: "a.b4p" } };
  const source = "exec(:code[]); x[] = calc(:sum[]); include(file[]);";
  assert.is(output(source, { ...given, compile: { maxSteps: 3 } }), "");
  assert.is(failure(source, { ...given, compile: { maxSteps: 2 } }).code, "R502");
});

test("the budget is exact, starts afresh for each run and call, and leaves no trace when unset", () => {
  const source = "define procedure(p) { repeat(9) {} } p;";
  const run = load(source, { compile: { maxSteps: 10 } });
  for (const result of [run(), run()]) for (let round = 0; round < 3; round++) result.call("p");
  assert.is(failure(source, { compile: { maxSteps: 9 } }).code, "R502");
  assert.not.match(compile(source, { sourceMap: "none" }).code, "step");
});

test("a run can be denied files, processes and the network", () => {
  const host = {
    ...nodeHost(),
    ...memoryHost({ files: { "a.b4p": "" } }),
    network: { download: () => new Uint8Array() },
  };
  const uses = {
    files: [`table load(t, "a.b4p");`, `include("a" + ending[]);`, `call(file delete, {"a.b4p"});`],
    processes: [`system("exit 0");`],
    network: [`file download("https://example.invalid/a", "a.txt");`],
  };
  for (const [capability, sources] of Object.entries(uses)) {
    const run = { deny: [capability as "files"] };
    for (const source of sources)
      assert.is(failure(source, { host, variables: { ending: ".b4p" }, run }).code, "R503", source);
  }
  assert.throws(() => load("")({ deny: ["file" as "files"] }), hasCode("R302"));
});

test.run();
