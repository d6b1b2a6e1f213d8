import type * as ES from "estree";
import { mayRecurse, mayStopEarly } from "../analyze/call-graph.js";
import type { Binding, Plan } from "../analyze/plan.js";
import type { Program } from "../analyze/units.js";
import type { Argument } from "../parse/ast.js";
import { helper, type Context } from "./context.js";
import { declareBindings, registration, unitCode, unitContext } from "./functions.js";
import * as js from "./js.js";
import type { Module } from "./module.js";
import { argumentCode } from "./pieces.js";
import { block } from "./statements.js";
import { nameBinding, valueOf } from "./variables.js";

/** How a generated module describes itself to the runtime. */
export interface ProgramFacts {
  readonly name: string;
  readonly isExecutable: boolean;
  /** For the compiler that the program links, if it does. */
  readonly carriedOptions: object;
}

const otherUnits = (module: Module): js.Statement[] =>
  module.program.units.filter((unit) => unit !== module.program.root).flatMap((unit) => unitCode(unit, module));

/** B4P has its table of named colours from the start. Here only a program that mentions the table pays for it. */
function colorTable(module: Module): js.Statement[] {
  if (!module.sources.files.some(({ text }) => text.includes("global color table"))) return [];
  return js.statements(js.call(module.imported("colors", "globalColorTable"), [js.RT]));
}

const plainGlobals = ({ bindings }: Plan): Binding[] =>
  [...bindings.values()].filter(({ storage }) => storage === "value");

/** The caller reads the globals afterwards, unless the program fails. */
function publishing(body: js.Statement[], context: Context): js.Statement[] {
  const values = plainGlobals(context.plan);
  if (values.length === 0) return body;
  const objectOf = (isShared: boolean): js.Expression =>
    js.object(values.filter((binding) => binding.isShared === isShared).map((one) => [one.name, valueOf(one)]));
  // Only bindings that functions have captured anyway go into a closure.
  const shared = values.some(({ isShared }) => isShared) ? [js.arrow([], objectOf(true))] : [];
  const publish = js.statements(helper(context, "publish", js.RT, objectOf(false), ...shared));
  return mayStopEarly(context.unit.usage) ? [js.tryFinally(body, publish)] : [...body, ...publish];
}

function mainFunction(module: Module, facts: ProgramFacts): js.Expression {
  const { root, units, carriesCompiler } = module.program;
  const plan = root.direct!;
  const context = unitContext(root, plan, module, undefined);
  const hoisted = units.filter(({ isHoisted }) => isHoisted);
  for (const unit of hoisted) module.nameOf(unit, unit.direct ? "direct" : "general");
  for (const binding of plan.bindings.values()) nameBinding(binding, module.names);

  const body = publishing(block(root.body, context), context);
  const functions = otherUnits(module);
  const registrations = hoisted.map((unit) => registration(unit, context));
  const globals = declareBindings(
    plan,
    () => true,
    (name) => js.method(js.member(js.RT, "globals"), "slot", js.literal(name)),
  );
  const linking = carriesCompiler
    ? [js.call(module.imported("compiler", "carryCompiler"), [js.RT, js.json(facts.carriedOptions)])]
    : [];
  const prologue = [...linking.map(js.statement), ...globals, ...module.runState, ...context.frame.declarations()];
  const statements = [...prologue, ...functions, ...registrations, ...colorTable(module), ...body];
  return { type: "FunctionExpression", params: [js.RT], body: js.block(statements) };
}

/** Such a variable is the caller's to give, or else misspelt. */
function readsUnknownName({ units }: Program): boolean {
  const written = new Set(
    units.flatMap(({ usage }) => [...usage.names].flatMap(([name, use]) => (use.isWritten ? [name] : []))),
  );
  return units.some((unit) =>
    [...unit.usage.names.keys()].some((name) => !written.has(name) && !unit.isParameter(name)),
  );
}

function info(module: Module, { name, isExecutable }: ProgramFacts): js.Expression {
  const { program, sources, options } = module;
  const entries: [string, js.Expression][] = [["name", js.literal(name)]];
  if (isExecutable) entries.push(["url", js.raw("import.meta.url")]);
  if (isExecutable && mayRecurse(program)) entries.push(["recursive", js.literal(true)]);
  if (options.tracksPositions)
    entries.push(["tracked", js.json(sources.files.map((file) => [file.name, file.firstLine]))]);
  const spellings = readsUnknownName(program) ? plainGlobals(program.root.direct!).map(({ name }) => name) : [];
  if (spellings.length > 0) entries.push(["variables", js.json(spellings)]);
  const hasFunctions = program.units.length > 1 || program.hostFunctions.size > 0 || program.isCalledByName;
  if (hasFunctions) entries.push(["functions", module.helper("functionBridge")]);
  return js.object(entries);
}

/** The `run` function of a whole program. */
export function programCode(module: Module, facts: ProgramFacts): js.Expression {
  const program = module.imported("program", "program");
  const main = mainFunction(module, facts);
  return js.call(program, [info(module, facts), main]);
}

/** Code compiled at run time: a function from the run to a piece, or without `piece` to the root's statements. */
export function fragmentCode(module: Module, piece?: Argument): js.Expression {
  const { root } = module.program;
  const context = unitContext(root, root.general!, module, js.member(js.RT, "scope"));
  let result: js.Expression;
  if (piece) {
    const code = argumentCode(piece, context);
    result = piece.type === "target" ? js.arrow([], code) : code;
  } else {
    const body = block(root.body, context);
    result = js.arrow([], [...context.frame.declarations(), ...body]);
  }
  const functions = otherUnits(module);
  return js.arrow(
    ["rt"],
    [
      ...module.runState,
      ...(piece ? context.frame.declarations() : []),
      ...functions,
      ...colorTable(module),
      js.returns(result),
    ],
  );
}

export function asModule(
  module: Module,
  code: js.Expression,
  resolveImport: (specifier: string) => string,
): ES.Program {
  // Nearly every program prints, and Node takes a millisecond to resolve each specifier.
  const entries = new Map(module.imports);
  entries.set("program", new Map([...entries.get("program")!, ...(entries.get("print") ?? [])])).delete("print");
  const imports = [...entries]
    .filter(([, names]) => names.size > 0)
    .map(([entry, names]): ES.ImportDeclaration => ({
      type: "ImportDeclaration",
      source: js.literal(resolveImport(`b4pjs/runtime/${entry}`)) as ES.Literal,
      specifiers: [...names]
        .sort(([left], [right]) => (left < right ? -1 : 1))
        .map(([name, local]) => ({ type: "ImportSpecifier", imported: js.id(name), local })),
      attributes: [],
    }));
  const body = [...imports, ...module.constants, { type: "ExportDefaultDeclaration", declaration: code } as const];
  return { type: "Program", sourceType: "module", body };
}

/** For `eval`: a function that gets its imports from `importEntry(entry)`. */
export function asScript(module: Module, code: js.Expression): ES.Program {
  const imports = [...module.imports].flatMap(([entry, names]) =>
    [...names].map(([name, local]) =>
      js.declare("const", [local.name, js.member(js.call(js.id("importEntry"), [js.literal(entry)]), name)]),
    ),
  );
  const factory = js.arrow(["importEntry"], [...imports, ...module.constants, js.returns(code)]);
  return {
    type: "Program",
    sourceType: "script",
    body: [js.statement(js.literal("use strict")), js.statement(factory)],
  };
}
