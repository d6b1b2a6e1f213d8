import type { Binding } from "../analyze/plan.js";
import { ownName } from "../analyze/collect-usage.js";
import { typeOf } from "../analyze/type-of.js";
import { isOnly, NUMBER, NUMERAL, STRING, WRITTEN, type Type } from "../analyze/types.js";
import type { Expression, VariableReference } from "../parse/ast.js";
import { helper, type Context } from "./context.js";
import { expression } from "./expressions.js";
import { itemOf } from "./items.js";
import * as js from "./js.js";
import { camelCase, type Names } from "./names.js";
import { numberOf } from "./operators.js";

/** Gives a binding its JavaScript name, and a second one for a numeral's text where a loop gains from that. */
export function nameBinding(binding: Binding, names: Names, maySplit = true): void {
  const name = camelCase(binding.name);
  binding.id = names.take(name);
  const isSplit = maySplit && binding.isInLoop && isOnly(binding.type, NUMERAL) && (binding.type & WRITTEN) !== 0;
  binding.textId = binding.storage === "value" && isSplit ? names.take(`${name}Text`) : undefined;
}

/** The whole value of a `let`. */
export const valueOf = ({ id, textId }: Binding): js.Expression =>
  textId === undefined ? js.id(id) : js.logical("??", js.id(textId), js.id(id));

export function assignTo({ id, textId }: Binding, value: js.Expression, type: Type, context: Context): js.Expression {
  if (textId === undefined) return js.assign(js.id(id), value);
  if (type !== NUMBER) return js.assign(js.id(id), helper(context, "numeric", js.assign(js.id(textId), value)));
  return js.sequence([js.assign(js.id(id), value), js.assign(js.id(textId), js.UNDEFINED)]);
}

/** The node of a base variable. Only writing obeys a `local` block. */
function rootOf(node: VariableReference, context: Context, isWritten: boolean): js.Expression {
  const { module, plan, scope } = context;
  if (typeof node.name !== "string") {
    const args = [js.RT, expression(node.name, context), ...(isWritten ? [js.literal(true)] : [])];
    return js.call(module.imported("system-variables", "namedVariable"), args);
  }
  const name = js.literal(node.name);
  if (ownName(node) === undefined) return js.call(module.imported("system-variables", "systemVariable"), [js.RT, name]);
  const binding = plan.find(node.name);
  return binding ? js.id(binding.id) : js.method(scope!, isWritten ? "target" : "variable", name);
}

export const keyCode = (key: Expression, context: Context): js.Expression =>
  isOnly(typeOf(key, context), NUMERAL) ? numberOf(key, "[]", context) : expression(key, context);

/** The node that holds a member: the base variable, then all keys but the last. */
export function parentOf(node: VariableReference, context: Context, isWritten: boolean): js.Expression {
  return node.keys
    .slice(0, -1)
    .reduce(
      (parent, key) => js.method(parent, isWritten ? "ensure" : "child", keyCode(key, context)),
      rootOf(node, context, isWritten),
    );
}

/** `peeks` is for a reader that keeps no hold on a set, which lets its owner go on changing it in place. */
export function readVariable(node: VariableReference, context: Context, peeks = false): js.Expression {
  const binding = context.plan.valueOf(node);
  if (binding) {
    if (!context.plan.mayBeUnassigned(node)) return valueOf(binding);
    const args = [js.literal(binding.name), valueOf(binding)];
    return binding.isGlobal ? helper(context, "globalValue", js.RT, ...args) : helper(context, "localValue", ...args);
  }
  const item = peeks ? undefined : itemOf(node, context);
  if (item) return js.sequence([...item.setup, item.read("at")]);
  const parent = parentOf(node, context, false);
  const key = node.keys.at(-1);
  if (!key) return js.method(parent, peeks ? "peek" : "get");
  if (peeks) return js.method(parent, "peekAt", keyCode(key, context));
  return js.method(parent, typeOf(key, context) === STRING ? "field" : "at", keyCode(key, context));
}

export function placeOf(node: VariableReference, context: Context, isWritten: boolean): js.Expression {
  const keys = node.keys.map((key) => keyCode(key, context));
  return js.at(node.at, helper(context, "place", rootOf(node, context, isWritten), ...keys));
}
