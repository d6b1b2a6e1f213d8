import { CONTRACT_VERSION } from "@b4pjs/runtime/contract";
import type * as ES from "estree";
import { mayRecurse } from "../analyze/effects.js";
import { SIGNALS } from "../ir/flags.js";
import type { Binding, Program, Unit } from "../ir/program.js";
import { contains } from "../ir/traverse.js";
import { CHANGES } from "../ir/uses.js";
import { helper, unitContext, type Context } from "./context.js";
import { declareBindings, registration, unitCode } from "./functions.js";
import * as js from "./js.js";
import type { Module } from "./module.js";
import { block } from "./statements.js";
import { namesFor, valueOf } from "./variables.js";

/** How a generated module describes itself to the runtime. */
export interface ProgramFacts {
  readonly name: string;
  readonly isExecutable: boolean;
  /** For the compiler that the program carries, if it does. */
  readonly carriedOptions: object;
}

const FALLBACK_NOTE = " Slower copies that look their variables up, for when a check above fails.";

const codeOfUnits = (module: Module, test: (unit: Unit) => boolean): js.Statement[] =>
  module.program.units.filter(test).map((unit) => unitCode(unit, module));

function withNote(note: string, code: js.Statement[]): js.Statement[] {
  if (code.length > 0) Object.assign(code[0], { comments: [{ type: "Line", value: note }] });
  return code;
}

/** The second forms of code that a reader has met already. They can be made only once all the rest is. */
function copies(module: Module): js.Statement[] {
  return withNote(
    FALLBACK_NOTE,
    codeOfUnits(module, ({ original }) => original !== undefined),
  );
}

/** B4P has its table of named colours from the start. Here only a program that mentions the table pays for it. */
function colorTable(module: Module): js.Statement[] {
  if (!module.sources.files.some(({ text }) => text.includes("global color table"))) return [];
  return js.statements(js.call(module.imported("colors", "globalColorTable"), [js.RT]));
}

const plainGlobals = ({ root }: Program): Binding[] =>
  [...root.bindings.values()].filter(({ storage }) => storage === "let");

/** The caller reads the globals afterwards, unless the program fails. */
function publishing(body: js.Statement[], context: Context): js.Statement[] {
  const { program } = context.module;
  const values = plainGlobals(program).filter(({ use, isShared }) => use & CHANGES || isShared);
  if (values.length === 0) return body;
  const objectOf = (isShared: boolean): js.Expression =>
    js.object(values.filter((one) => one.isShared === isShared).map((one) => [one.name, valueOf(one, context)]));
  // Only bindings that functions have captured anyway go into a closure.
  const shared = values.some(({ isShared }) => isShared) ? [js.arrow([], objectOf(true))] : [];
  const publish = js.statements(helper(context, "publish", js.RT, objectOf(false), ...shared));
  // A `finally` makes V8 box the numbers that it mentions, so only a program that may stop early gets one.
  const mayStopEarly = program.root.flags & SIGNALS || contains(program.root.body, ({ kind }) => kind === "return");
  return mayStopEarly ? [js.tryFinally(body, publish)] : [...body, ...publish];
}

function nameGlobals(module: Module): void {
  for (const binding of module.program.root.bindings.values()) {
    // One that only a function's check mentions leaves its name to that function's own variable.
    const names = namesFor(
      binding,
      module.names,
      binding.use || binding.isShared ? undefined : `global ${binding.name}`,
    );
    module.globals.set(binding, names);
    module.globalIds.add(names.id);
  }
}

function mainFunction(module: Module, facts: ProgramFacts): js.Expression {
  const { root, units, carriesCompiler, setAside } = module.program;
  const hoisted = units.filter(({ isHoisted }) => isHoisted);
  for (const unit of hoisted) module.nameOf(unit);
  nameGlobals(module);
  const functions = codeOfUnits(module, (unit) => unit !== root && !unit.original);
  const context = unitContext(root, module);
  const body = publishing(block(root.body, context), context);
  const ending = copies(module);

  const included = units
    .filter(({ kind }) => kind === "include")
    .map((unit) => js.array([js.literal(unit.name), js.id(module.nameOf(unit))]));
  const carried = [
    js.json(facts.carriedOptions),
    ...(included.length > 0 ? [js.id("undefined"), js.array(included)] : []),
  ];
  const setUp = [
    ...(carriesCompiler ? [js.call(module.imported("compiler", "carryCompiler"), [js.RT, ...carried])] : []),
    ...(setAside.length > 0 ? [helper(context, "setAside", js.RT, ...setAside.map(js.literal))] : []),
  ];
  const globals = declareBindings(module.globals, ({ name, storage, isSupplied }) => {
    if (storage === "node") return js.method(js.member(js.RT, "globals"), "slot", js.literal(name));
    return isSupplied ? helper(context, "supplied", js.RT, js.literal(name)) : undefined;
  });
  const prologue = [
    ...setUp.map(js.statement),
    ...globals,
    ...js.sharingLines(module.runState),
    ...context.frame.declarations(),
  ];
  const registrations = hoisted.map((unit) => registration(unit, context));
  const statements = [...prologue, ...functions, ...registrations, ...colorTable(module), ...body, ...ending];
  return { type: "FunctionExpression", params: [js.RT], body: js.block(statements) };
}

/** Such a variable is the caller's to give, or else misspelt. */
function readsUnknownName({ units }: Program): boolean {
  const all = units.flatMap((unit) =>
    [...unit.bindings.values()].filter(({ name, use }) => use && !unit.isParameter(name)),
  );
  const written = new Set(all.filter(({ use }) => use & CHANGES).map(({ name }) => name));
  return all.some(({ name }) => !written.has(name));
}

function info(module: Module, { name, isExecutable }: ProgramFacts): js.Expression {
  const { program, sources, tracksPositions } = module;
  const entries: [string, js.Expression][] = [
    ["name", js.literal(name)],
    ["contract", js.literal(CONTRACT_VERSION)],
  ];
  if (isExecutable) entries.push(["url", js.raw("import.meta.url")]);
  if (isExecutable && mayRecurse(program)) entries.push(["recursive", js.literal(true)]);
  if (tracksPositions) entries.push(["tracked", js.json(sources.files.map((file) => [file.name, file.firstLine]))]);
  const spellings = readsUnknownName(program) ? plainGlobals(program).filter(({ use }) => use & CHANGES) : [];
  if (spellings.length > 0) entries.push(["variables", js.json(spellings.map(({ name }) => name))]);
  const hasFunctions =
    program.units.some(({ kind }) => kind === "function") || program.hasHostFunctions || program.callsByName;
  if (hasFunctions) entries.push(["functions", module.helper("functionBridge")]);
  return js.object(entries);
}

/** The `run` function of a whole program. */
export function programCode(module: Module, facts: ProgramFacts): js.Expression {
  const program = module.imported("program", "program");
  const main = mainFunction(module, facts);
  return js.call(program, [info(module, facts), main]);
}

/** What code that is compiled at run time declares, once it has the run. */
export function fragmentDeclarations(module: Module): js.Statement[] {
  const functions = [...codeOfUnits(module, ({ original }) => !original), ...copies(module)];
  return [...module.runState, ...functions, ...colorTable(module)];
}

/** A function from the run to a code piece. */
export function fragmentCode(module: Module): js.Expression {
  return js.arrow(["rt"], [...fragmentDeclarations(module), js.returns(js.id(module.nameOf(module.program.root)))]);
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
        .map(([name, local]) => ({ type: "ImportSpecifier", imported: js.id(name), local: js.id(local) })),
      attributes: [],
    }));
  const body = [...imports, ...module.constants, { type: "ExportDefaultDeclaration", declaration: code } as const];
  return { type: "Program", sourceType: "module", body };
}

/** For `eval`: a function that gets its imports from `importEntry(entry)`. */
export function asScript(module: Module, code: js.Expression): ES.Program {
  const imports = [...module.imports].flatMap(([entry, names]) =>
    [...names].map(([name, local]) =>
      js.declare("const", [local, js.property(js.call(js.id("importEntry"), [js.literal(entry)]), name)]),
    ),
  );
  const factory = js.arrow(["importEntry"], [...imports, ...module.constants, js.returns(code)]);
  return {
    type: "Program",
    sourceType: "script",
    body: [js.statement(js.literal("use strict")), js.statement(factory)],
  };
}
