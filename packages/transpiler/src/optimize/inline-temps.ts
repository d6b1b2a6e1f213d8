// Lowering works values out ahead wherever their order could matter. This puts them back where it cannot.

import { commute, Effects, effectsOf } from "../analyze/effects.js";
import { isOperation, readBinding, sequence } from "../ir/build.js";
import type { AnyNode, Expression, Save, Temp } from "../ir/nodes.js";
import type { Program, Unit } from "../ir/program.js";
import { clone, contains, forEachChild, mapChildren, rewrite, walk } from "../ir/traverse.js";

const isUseOf =
  (temp: Temp) =>
  (node: AnyNode): boolean =>
    node.kind === "temp" && node.temp === temp;

/** The children that may be skipped or repeated, or that run in a function of their own. */
function isDeferred(parent: AnyNode, child: AnyNode): boolean {
  if (parent.kind === "conditional") return child !== parent.test;
  if (parent.kind === "native") return ["&&", "||", "??"].includes(parent.operator) && child !== parent.operands[0];
  return parent.kind === "piece" || parent.kind === "hold";
}

/** What happens before the one use of a temp. Undefined if that use may be skipped or repeated. */
function effectsBefore(temp: Temp, steps: readonly Expression[]): Effects | undefined {
  const passed = new Effects();
  const isUse = isUseOf(temp);
  let outcome: "found" | "deferred" | undefined;
  const descend = (node: AnyNode): void => {
    if (outcome) return;
    if (isUse(node)) return void (outcome = "found");
    forEachChild(node, (child) => {
      if (!outcome && isDeferred(node, child) && contains(child, isUse)) outcome = "deferred";
      descend(child);
    });
    if (!outcome) passed.add(node);
  };
  steps.forEach(descend);
  return outcome === "found" ? passed : undefined;
}

/** A `let` that nothing changes may as well be read again. */
function mayBeRepeated(value: Expression, own: Effects, rest: readonly Expression[]): boolean {
  const binding = readBinding(isOperation(value, "numeric") ? value.operands[0] : value);
  return binding?.storage === "let" && own.isHarmless && !effectsOf(rest).changes(binding);
}

/** The steps from a `save` on, with its value moved into the later ones if that changes nothing. */
function inlined(save: Save, rest: Expression[], program: Program): Expression[] {
  const { temp, value } = save;
  const isUse = isUseOf(temp);
  let uses = 0;
  walk(rest, (node) => void (uses += Number(isUse(node))));
  const own = effectsOf(value);
  if (uses === 0) return own.isHarmless ? rest : [value, ...rest];
  const passed = uses === 1 ? effectsBefore(temp, rest) : undefined;
  const mayMove =
    value.kind === "constant" || (passed && commute(own, passed, program)) || mayBeRepeated(value, own, rest);
  if (!mayMove) return [save, ...rest];
  const substitute = (node: AnyNode): AnyNode => {
    if (isUse(node)) return uses > 1 ? clone(value) : value;
    mapChildren(node, substitute);
    return node;
  };
  return rest.map(substitute) as Expression[];
}

export function inlineTemps(unit: Unit, program: Program): void {
  rewrite(unit, {
    expression(node) {
      if (node.kind !== "sequence") return node;
      const steps = node.steps.reduceRight<Expression[]>(
        (rest, step) =>
          step.kind === "save" && step.temp.life === "step" ? inlined(step, rest, program) : [step, ...rest],
        [],
      );
      return sequence(steps.slice(0, -1), steps.at(-1)!);
    },
  });
}
