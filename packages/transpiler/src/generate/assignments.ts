import { assignedType, currentType, mayStartEmpty, typeOf } from "../analyze/type-of.js";
import { ANY, isOnly, NUMBER, NUMERAL, SET, steppedType, type Type } from "../analyze/types.js";
import type { AdHoc, Assignment, Expression, Step, VariableReference } from "../parse/ast.js";
import { changesVariables, contains } from "../parse/children.js";
import { helper, reusable, type Context } from "./context.js";
import { expression } from "./expressions.js";
import * as js from "./js.js";
import { operandOf } from "./operators.js";
import { checkSingleCell, slotOf, type Slot } from "./slots.js";
import { keyCode, parentOf } from "./variables.js";

function amountOf({ operator, amount }: Step, context: Context): js.Expression {
  if (!amount) return js.literal(1);
  const code = operandOf(amount, context);
  return typeOf(amount, context) === NUMBER
    ? code
    : helper(context, "expectNumber", code, js.literal(`The amount of ${operator}`));
}

function applySteps(steps: readonly Step[], value: js.Expression, type: Type, context: Context): js.Expression {
  return steps.reduce((code, step) => {
    const amount = amountOf(step, context);
    if (type === NUMBER) return js.binary(step.operator[0] as "+" | "-" | "*", code, amount);
    if (step.operator === "**") return js.at(step.at, helper(context, "scale", code, amount));
    return js.at(step.at, helper(context, "increase", code, step.operator === "++" ? amount : js.unary("-", amount)));
  }, value);
}

export function adHocCode(node: AdHoc, context: Context, isUsed: boolean): js.Expression {
  const { target, before, after } = node;
  checkSingleCell(node, context);
  const binding = target.type === "variable" && !context.plan.mayBeUnassigned(target) && context.plan.valueOf(target);
  const steps = [...before, ...after];
  const type = typeOf(target, context);
  if (binding && type === NUMBER && steps.length === 1 && !steps[0].amount) {
    return js.update(steps[0].operator as "++" | "--", js.id(binding.id), before.length > 0);
  }

  const slot = slotOf(target, context, true);
  const write = (value: js.Expression): js.Expression => slot.write(value, steppedType(type));
  if (!isUsed) {
    const isSplit = binding && binding.textId !== undefined;
    const value = isSplit
      ? applySteps(steps, js.id(binding.id), NUMBER, context)
      : applySteps(steps, slot.read(), type, context);
    return js.sequence([...slot.setup, write(value)]);
  }
  const result = context.frame.variable();
  const stepped = js.assign(result, applySteps(before, slot.read(), type, context));
  return js.sequence([...slot.setup, stepped, write(applySteps(after, result, type, context)), result]);
}

/** The node of the variable or member itself, created if need be. */
function nodeOf(target: VariableReference, context: Context): js.Expression {
  const parent = parentOf(target, context, true);
  return target.keys.length === 0 ? parent : js.method(parent, "ensure", keyCode(target.keys.at(-1)!, context));
}

/** `+=` on a node that may hold a set, which then grows in place. */
function addInPlace({ target, value, update }: Assignment, context: Context): js.Expression | undefined {
  if (update?.operator !== "+" || update.depth > 0 || target.type !== "variable" || context.plan.valueOf(target))
    return undefined;
  // A member becomes a node this way, which is only worth it for a set.
  if (target.keys.length > 0 ? value.type !== "set" : !(typeOf(value, context) & SET)) return undefined;
  const [only, ...more] = value.type === "set" ? value.elements : [];
  const isOne = only && more.length === 0 && only.type !== "range" && only.type !== "repetition";
  const args = [nodeOf(target, context), expression(isOne ? only : value, context)];
  return js.at(update.at, helper(context, isOne ? "append" : "addTo", ...args));
}

/** Whether working out the right side could change the target, which is then read afterwards. */
function mayChangeTarget({ target, value }: Assignment, { plan }: Context): boolean {
  const binding = target.type === "variable" ? plan.valueOf(target) : undefined;
  if (!binding || binding.isShared) return changesVariables(value);
  return contains(value, ({ type }) => type === "ad hoc" || type === "statements");
}

/** The new value for an assignment operator, given the code for the old one. */
function updatedValue(
  node: Assignment,
  slot: Pick<Slot, "current" | "setup">,
  mayBeEmpty: boolean,
  context: Context,
): js.Expression {
  const { value, update } = node;
  const valueType = typeOf(value, context);
  const isNumeral = isOnly(valueType, NUMERAL);
  let right: Expression = value;
  let subject: js.Expression | undefined;
  if (mayChangeTarget(node, context) || (mayBeEmpty && !isNumeral)) {
    subject = reusable(context, expression(value, context), slot.setup, true);
    right = { type: "subject", at: value.at };
  }
  let current = slot.current();
  if (mayBeEmpty)
    current = isNumeral
      ? js.logical("??", current, js.literal(0))
      : helper(context, "startingValue", current, subject!);
  const inner = { ...context, current, currentType: currentType(node, context), subject, subjectType: valueType };
  return expression(update!.type === "binary" ? { ...update!, right } : { ...update!, choices: [right] }, inner);
}

function updateCode(node: Assignment, context: Context): js.Expression {
  const { target, update } = node;
  const binding = target.type === "variable" ? context.plan.valueOf(target) : undefined;
  const mayBeEmpty = target.type === "variable" && (!binding || mayStartEmpty(node, context));
  const slot = slotOf(target, context, true, !binding && changesVariables(node.value));
  let value: js.Expression;
  if (binding && !mayBeEmpty && !mayChangeTarget(node, context))
    value = expression({ ...update!, left: target }, context);
  else value = updatedValue(node, slot, mayBeEmpty, context);

  const isOperator = value.type === "BinaryExpression" && "+-*/".includes(value.operator);
  const code = value as js.Expression & { type: "BinaryExpression" };
  if (binding && isOperator && code.left.type === "Identifier" && code.left.name === binding.id && !binding.textId) {
    return js.sequence([
      ...slot.setup,
      js.at(update!.at, js.assign(js.id(binding.id), code.right, `${code.operator}=` as "+=")),
    ]);
  }
  return js.sequence([...slot.setup, slot.write(value, assignedType(node, context))]);
}

/** `a[]{i}{j} = value`: the outer set changes in place, and inner ones are copied. */
function elementCode(node: Assignment, context: Context): js.Expression {
  const { target, indexes, update } = node;
  const setup: js.Expression[] = [];
  const isReused = update !== undefined || indexes.length > 1 || target.type === "cells";
  const keep = (code: js.Expression): js.Expression => (isReused ? reusable(context, code, setup) : code);
  const holder = target.type === "variable" ? keep(nodeOf(target, context)) : undefined;
  const slot = holder ? undefined : slotOf(target, context, true);
  setup.push(...(slot?.setup ?? []));
  const keys = indexes.map((index) => keep(keyCode(index, context)));
  const setAt = (depth: number): js.Expression =>
    keys
      .slice(0, depth)
      .reduce((set, key) => helper(context, "elementAt", set, key), slot?.read() ?? js.method(holder!, "peek"));

  let value = update
    ? updatedValue(node, { setup, current: () => setAt(keys.length) }, false, context)
    : expression(node.value, context);
  for (let depth = keys.length - 1; depth >= (slot ? 0 : 1); depth--)
    value = helper(context, "withElement", setAt(depth), keys[depth], value);
  return js.sequence([
    ...setup,
    slot ? slot.write(value, ANY) : helper(context, "setElement", holder!, keys[0], value),
  ]);
}

export function assignmentCode(node: Assignment, context: Context): js.Expression {
  if (node.indexes.length > 0) return elementCode(node, context);
  if (node.update) return addInPlace(node, context) ?? updateCode(node, context);
  const { target, value } = node;
  // The right side comes first where it could change what the left side means, or see members that are being created.
  const setup: js.Expression[] = [];
  const isNode = target.type === "variable" && !context.plan.valueOf(target);
  const isFixed =
    isNode && target.keys.length === 0 && typeof target.name === "string" && context.plan.find(target.name);
  const comesFirst = isNode && !isFixed && (target.keys.length > 1 || changesVariables(value));
  const code = comesFirst ? reusable(context, expression(value, context), setup) : expression(value, context);
  const slot = slotOf(target, context, false);
  return js.sequence([...setup, ...slot.setup, slot.write(code, typeOf(value, context))]);
}
