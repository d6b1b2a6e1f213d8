import { REMOVES_VARIABLES } from "../ir/flags.js";
import type { Define } from "../ir/nodes.js";
import type { Binding, Unit } from "../ir/program.js";
import { helper, nameTemp, unitContext, type Context } from "./context.js";
import { expressions } from "./expressions.js";
import * as js from "./js.js";
import type { BindingNames, Module } from "./module.js";
import { block } from "./statements.js";
import { idOf, namesFor } from "./variables.js";

/** `start` gives a binding's node, or its first value if it has one. */
export function declareBindings(
  bindings: Iterable<readonly [Binding, BindingNames]>,
  start: (binding: Binding) => js.Expression | undefined,
): js.Statement[] {
  const bare: string[] = [];
  const started: js.Statement[] = [];
  for (const [binding, { id, textId }] of bindings) {
    const value = start(binding);
    if (value) started.push(js.declare(binding.storage === "node" ? "const" : "let", [id, value]));
    else bare.push(id, ...(textId ? [textId] : []));
  }
  return [...js.declareAll(bare), ...started];
}

function checkAssumptions(unit: Unit, parameters: readonly string[], context: Context): js.Statement[] {
  const failures = [...unit.assumptions].map(([global, exists]) => {
    const test = js.member(idOf(global, context), "exists");
    return exists ? js.not(test) : test;
  });
  if (failures.length === 0) return [];
  const fallback = helper(context, "runGeneral", js.RT, context.module.entryOf(unit), ...parameters.map(js.id));
  return [js.ifThen(js.logical("||", failures), [js.at(js.UNMAPPED, js.returns(fallback))])];
}

/** The parameters of a direct function, and what it does before its statements. */
function directHeading(unit: Unit, context: Context): [js.Identifier[], js.Statement[]] {
  const { bindings, frame } = context.state;
  for (const binding of unit.bindings.values()) {
    if (binding.storage !== "lookup") bindings.set(binding, namesFor(binding, frame.names));
  }
  // An input that gets members is a value on arrival, and moves into a node.
  const arrivals = new Map(
    unit.heading!.parameters.map(({ name, direction }) => {
      const binding = unit.binding(name);
      const { id } = bindings.get(binding)!;
      return [binding, binding.storage === "node" && direction === "input" ? frame.names.take(`${id}Value`) : id];
    }),
  );
  const own = [...bindings].filter(([binding, { id }]) => arrivals.get(binding) !== id);
  const locals = declareBindings(own, (binding) => {
    const value = arrivals.has(binding) ? [js.id(arrivals.get(binding)!)] : [];
    return binding.storage === "node" ? helper(context, "local", js.RT, js.literal(binding.name), ...value) : undefined;
  });
  const parameters = [...arrivals].map(([binding, id]) => js.named(id, binding.name));
  return [parameters, [...checkAssumptions(unit, [...arrivals.values()], context), ...locals]];
}

/** The JavaScript function for any unit but the main program. */
export function unitCode(unit: Unit, module: Module): js.Statement {
  const context = unitContext(unit, module);
  const scope = unit.kind === "fragment" ? [] : ["scope"];
  const [parameters, prologue] = unit.isDirect
    ? directHeading(unit, context)
    : [[...scope, ...unit.parameters.map((temp) => nameTemp(temp, context))].map(js.id), []];
  const body = block(unit.body, context);
  const opening = [...prologue, ...context.frame.declarations()].map((node) => js.at(unit.at, node));
  return js.at(
    unit.at,
    js.functionDeclaration(js.named(module.nameOf(unit), unit.name), parameters, [...opening, ...body]),
  );
}

const dateConverter = ({ module }: Context): js.Expression => module.imported("dates", "date");

function formsOf(unit: Unit, convertsDates: boolean, context: Context): js.Expression {
  const { module } = context;
  const general = unit.isDirect ? unit.fallback : unit;
  const forms: [string, js.Expression][] = [];
  if (unit.isDirect) forms.push(["direct", js.id(module.nameOf(unit))]);
  if (general) forms.push(["general", js.id(module.nameOf(general))]);
  if (convertsDates) forms.push(["toDate", dateConverter(context)]);
  if (unit.plainNumbers.size > 0) forms.push(["plainNumbers", js.json([...unit.plainNumbers])]);
  const takesVariables = unit.heading?.parameters.some(({ direction }) => direction !== "input");
  if (unit.isDirect && takesVariables && unit.flags & REMOVES_VARIABLES) forms.push(["deletes", js.literal(true)]);
  if (unit.isHoisted && module.program.startsUnseenFile) forms.push(["isAhead", js.literal(true)]);
  return js.object(forms);
}

/** Registers a hoisted function, so that JavaScript and code strings can call it by name. */
export function registration(unit: Unit, context: Context): js.Statement {
  const { name, style, parameters, minimum, maximum, step } = unit.heading!;
  const entries = parameters.map(({ name, type, direction }) =>
    direction === "input" ? [name, type] : [name, type, direction],
  );
  const isFixed = minimum === parameters.length && maximum === minimum;
  const heading = js.json([name, entries, ...(isFixed ? [] : [minimum, maximum === Infinity ? -1 : maximum, step])]);
  const forms = formsOf(
    unit,
    parameters.some(({ type }) => type === "to date"),
    context,
  );
  const code = helper(context, "defineFunction", js.RT, js.literal(style), heading, forms);
  const entry = context.module.entries.get(unit);
  return entry ? js.declare("const", [entry, code]) : js.statement(code);
}

/** A definition that takes effect when it is reached. */
export function definitionCode({ style, heading, unit, convertsDates }: Define, context: Context): js.Statement[] {
  if (unit?.isHoisted) {
    const { startsUnseenFile } = context.module.program;
    return startsUnseenFile ? js.statements(helper(context, "definitionReached", js.RT, js.literal(unit.name))) : [];
  }
  const args = [js.RT, js.literal(style), js.array(expressions(heading, context))];
  if (unit) return js.statements(helper(context, "defineFunction", ...args, formsOf(unit, convertsDates, context)));
  return js.statements(helper(context, "defineAlias", ...args, ...(convertsDates ? [dateConverter(context)] : [])));
}
