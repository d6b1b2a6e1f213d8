// What `compileExpression` adds to lowering an expression.

import { builtinNames, builtinSignature, missingVariable, readHeading } from "@b4pjs/runtime/declarations";
import { analyzeAssignments } from "../analyze/assignment.js";
import { effectsOf } from "../analyze/effects.js";
import { generalCopy } from "../analyze/storage.js";
import { unknownFunction } from "../diagnostics/catalogue.js";
import * as build from "../ir/build.js";
import { ASKS_SCOPE } from "../ir/flags.js";
import type { Unit } from "../ir/program.js";
import { rewrite, walk } from "../ir/traverse.js";
import { CHANGES, NEEDS_NODE, READS } from "../ir/uses.js";
import type { Lowering } from "./context.js";

export interface FormulaInputs {
  readonly parameters: readonly string[];
  readonly constants: Readonly<Record<string, unknown>>;
  /** The caller supplies any other variable on demand. */
  readonly resolves: boolean;
}

export interface Formula {
  readonly parameters: readonly string[];
  /** The variables to ask the caller for. */
  readonly unknown: readonly string[];
  /** A second form, in plain arithmetic, for when every argument is a number. */
  readonly onNumbers: Unit | undefined;
}

function numericForm(root: Unit, { parameters, constants }: FormulaInputs): Unit | undefined {
  if (effectsOf(root.body).flags & ASKS_SCOPE) return undefined;
  const unit = generalCopy(root, "function", root.at, root.body);
  const used = parameters.filter((name) => unit.bindings.has(name));
  if (used.some((name) => unit.binding(name).use & NEEDS_NODE)) return undefined;
  const heading = readHeading("function", ["on numbers", used.map((name) => [name, "numeral"])]);
  Object.assign(unit, { heading, original: undefined, isDirect: true });
  used.forEach((name, index) => {
    Object.assign(unit.binding(name), { storage: "let", isTracked: true });
    unit.plainNumbers.add(index);
  });
  rewrite(unit, {
    expression(node) {
      const binding = build.readBinding(node);
      const isFixed = binding && Object.hasOwn(constants, binding.name) && !(binding.use & (CHANGES | NEEDS_NODE));
      const value = isFixed ? constants[binding.name] : undefined;
      return Number.isFinite(value) ? build.constant(value as number, node.at) : node;
    },
  });
  return unit;
}

/** Nothing will be defined later, as it might be for a code string, so every name has to be known now. */
export function lowerFormula(lowering: Lowering, inputs: FormulaInputs): Formula {
  const { program, options } = lowering;
  const functions = Object.keys(options.functions ?? {});
  for (const { name, at } of program.mentions.filter((call) => !call.signature && !functions.includes(call.name))) {
    lowering.report(
      unknownFunction(name, [...functions, ...builtinNames()], builtinSignature(name)?.library),
      at,
      name.length,
    );
  }
  const known = [...inputs.parameters, ...Object.keys(inputs.constants)];
  const { liveIn } = analyzeAssignments([program.root]);
  const unknown = new Set<string>();
  walk(program.root.body, (node) => {
    const binding = node.kind === "variable" && node.use & READS ? node.binding : undefined;
    if (!binding || !liveIn.has(binding) || known.includes(binding.name)) return;
    unknown.add(binding.name);
    if (!inputs.resolves) lowering.report(missingVariable(binding.name, known), node.at);
  });
  const onNumbers = options.optimize === false ? undefined : numericForm(program.root, inputs);
  if (onNumbers) program.units.push(onNumbers);
  return { parameters: inputs.parameters, unknown: [...unknown], onNumbers };
}
