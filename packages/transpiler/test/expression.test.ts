import { memoryHost } from "@b4pjs/runtime/host/memory-host.js";
import { B4PError, compileExpression } from "@b4pjs/transpiler/index.js";
import { test } from "uvu";
import * as assert from "uvu/assert";

function outcome(action: () => unknown) {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof B4PError)) throw error;
    return `${error.code} at ${error.line}:${error.column}`;
  }
}

const parameters = ["x", "y"];

test("a formula is a function of its parameters, whatever their types", () => {
  assert.is(compileExpression("x[] * y[] + 3", { parameters })(2, 4), 11);
  const add = compileExpression("x[] + y[]", { parameters });
  assert.equal(
    [add("a", "b"), add([1], [2]), add(new Date(2024, 1, 28), 2), add(1, 2)],
    ["ab", [1, 2], "2024-03-01", 3],
  );
  const total = compileExpression("order[price] * order[count]", { parameters: ["order"] });
  assert.is(total({ price: 2, count: 3 }), 6);
  assert.is(
    outcome(() => total({ price: 2 })),
    "R202 at 1:16",
  );
});

test("the numeric form agrees with the general one", () => {
  const formulas = [
    "x[] / y[]",
    "-x[] * 1.50",
    "sqrt(x[]) + 1",
    "mod(x[], y[])",
    "pow(x[], y[])",
    "x[] == y[]",
    "x[] = 0..y[]",
    "pick if(x[] > y[], x[], low)",
    "{x[], {y[] * k[]}}",
    "x[]++ + x[]",
    "str(x[]) + str(k[])",
    "max(x[], y[], 1)",
    "ln(x[])",
    "round(x[], 0.1)",
    "x[] & y[]",
    "k[] - x[]",
    "calc(:'x[] + 1')",
    "(name[])[] + 1",
    "existing(x[])",
    "007",
  ];
  const values = [0, -1, 2.5, 0.1 + 0.2, 0.3, 1e15, "", true];
  for (const formula of formulas) {
    const [fast, general] = [true, false].map((optimize) =>
      compileExpression(formula, { parameters, constants: { k: -2, name: "y" }, optimize }),
    );
    for (const x of values)
      for (const y of values)
        assert.equal(
          outcome(() => fast(x, y)),
          outcome(() => general(x, y)),
          `${formula} of ${x}, ${y}`,
        );
  }
});

test("parameter names need not suit JavaScript", () => {
  const names = ["unit price", "class", "rt", "Number", "signal", "__proto__", "helpers", "a'b", "unitPrice"];
  const sum = compileExpression(names.map((name) => `"${name}"[]`).join(" + "), { parameters: names });
  assert.is(sum(...names.map(() => 1)), names.length);
  assert.is(sum(...names.map(() => "a")), "a".repeat(names.length));
});

test("constants, host functions and the resolver", () => {
  const known = new Map<string, unknown>([["rate", 2]]);
  const price = compileExpression("vat(x[] * rate[]) + fees[post]", {
    parameters: ["x"],
    constants: { fees: { post: 5 } },
    functions: { vat: { parameters: ["net: numeral"], run: (net: number) => net * 1.5 } },
    resolve: (name) => known.get(name),
  });
  assert.is(price(10), 35);
  known.set("rate", 4);
  assert.is(price(10), 65);
  known.clear();
  assert.is(
    outcome(() => price(10)),
    "R201 at 1:11",
  );
});

test("mistakes are thrown when compiling, with their position", () => {
  const cases = {
    "1 +": "C101 at 1:4",
    "1 + sqr(2)": "C201 at 1:5",
    "x[] * z[]": "R201 at 1:7",
    "sqrt()": "C202 at 1:1",
    "1; 2": "C101 at 1:4",
  };
  for (const [source, expected] of Object.entries(cases))
    assert.is(
      outcome(() => compileExpression(source, { parameters })),
      expected,
      source,
    );
  assert.throws(() => compileExpression("1", { parameters, constants: { x: 1 } }), /twice/);
});

test("a failing call has a position, and the function goes on working", () => {
  const ratio = compileExpression("1 +\n  x[] / y[]", { parameters });
  assert.equal(
    [outcome(() => ratio(1, 0)), outcome(() => ratio("a", 2)), ratio(1, 2)],
    ["R102 at 2:7", "R101 at 2:7", 1.5],
  );
  assert.is(
    outcome(() => ratio(NaN, 1)),
    "R504 at 1:1",
  );
});

test("a host function may call the formula that called it", () => {
  const functions = { inner: (x: string) => (x.length > 2 ? "" : formula(`${x}+`)) };
  const formula = compileExpression(`inner(x[]) + x[] + ","`, { parameters: ["x"], functions });
  assert.is(formula("a"), "a++,a+,a,");
});

test("restrictions hold, the budget is per call, and there are no files unless a host is given", () => {
  const deny = { functions: ["abs"] };
  assert.is(
    outcome(() => compileExpression("abs(1)", { deny })),
    "C301 at 1:1",
  );
  assert.is(
    outcome(() => compileExpression("calc(:x[])", { parameters, deny })("abs(1)")),
    "C301 at 1:6",
  );
  const run = compileExpression("call(exec, {x[]})", { parameters, maxSteps: 20 });
  for (let round = 0; round < 5; round++) run("repeat(10) {}");
  assert.is(
    outcome(() => run("while (true) {}")),
    "R502 at 1:1",
  );
  const exists = `file existing("package.json")`;
  assert.is(compileExpression(exists)(), false);
  assert.is(compileExpression(exists, { host: memoryHost({ files: { "package.json": "" } }) })(), true);
});

test("constants cannot be changed", () => {
  const constants = { k: 1, fees: { post: 5, extra: [1] } };
  const attempts = ["k[]++", "fees[post]++", "assign(2, k[])", "(name[])[]++", "calc(:'fees[post]--')"];
  for (const code of ["k[] = 2", "fees[new] = 1", "fees[extra] += {2}", "delete(k[])", "k[] <== name[]"])
    attempts.push(`call(exec, {"${code};"})`);
  for (const source of attempts) {
    const formula = compileExpression(source, { parameters: ["name"], constants });
    assert.match(`${outcome(() => formula("k"))}`, /^R204/, source);
  }
  const formula = compileExpression("calc(:code[])", { parameters: ["code"], constants });
  constants.fees.post = 6;
  assert.is(formula("fees[post] + k[]"), 6);
});

test("no call sees what another one left", () => {
  const changes = [
    "global { left[] = 1; }",
    "table initialize(t, {a});",
    "define function(f) { return(1); }",
    "runtime settings[epsilon] = 0.5;",
    "set locale(de_DE);",
    `table initialize(u, {a}); table save(u, "a.txt");`,
    "global { protect(full access, k[]); } k[] = 2;",
  ];
  const state = `{existing((name[])[]), table existing(t), function existing(f), runtime settings[epsilon],
    str(1.5, "0.0", local), file existing("a.txt"), k[]}`;
  const formula = compileExpression(`{call(exec, {code[]}), ${state}}{1}`, {
    parameters: ["code"],
    constants: { k: 1, name: "left" },
  });
  const fresh = formula("");
  for (const code of changes) {
    assert.not.equal(formula(code), fresh, code);
    assert.equal(formula(""), fresh, code);
  }
  for (const source of ["{table existing(t), table initialize(t, {a})}", "runtime settings[epsilon]++", "n[]++"]) {
    const again = compileExpression(source, { resolve: () => 1 });
    assert.equal(again(), again(), source);
  }
});

test("a formula that is entered again keeps what it has resolved", () => {
  let depth = 0;
  const inner = () => {
    depth++;
    return depth === 1 ? formula() : 0;
  };
  let formula = compileExpression("again() + x[]", { functions: { again: inner }, resolve: () => (depth ? 10 : 1) });
  assert.is(formula(), 11);
  depth = 0;
  formula = compileExpression("x[] + y[]", { resolve: (name) => (name === "y" ? inner() : depth ? 10 : 1) });
  assert.is(formula(), 11);
});

test("a formula that only computes starts one run for all its calls", () => {
  let runs = 0;
  const host = { ...memoryHost(), now: () => new Date(runs++) };
  const options = { parameters, constants: { k: 2 }, functions: { half: (n: number) => n / 2 }, host };
  const formula = compileExpression("pick if(x[] > y[], sqrt(x[]) * k[], half(max(x[], y[])))", options);
  assert.equal([formula(9, 1), formula(1, 9), runs], [6, 4.5, 1]);
});

test.run();
