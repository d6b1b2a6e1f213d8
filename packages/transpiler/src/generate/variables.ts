import type { Expression, Read, Store, Target, VariablePlace } from "../ir/nodes.js";
import type { Binding } from "../ir/program.js";
import { NUMBER, STRING, UNSET, type Type } from "../ir/types.js";
import { OBEYS_LOCAL } from "../ir/uses.js";
import { helper, type Context } from "./context.js";
import { expression } from "./expressions.js";
import * as js from "./js.js";
import type { BindingNames } from "./module.js";
import { camelCase, type Names } from "./names.js";

export function namesFor(binding: Binding, names: Names, hint = binding.name): BindingNames {
  const id = names.takeOr(camelCase(hint), binding.storage === "let" ? "value" : "variable");
  return { id, textId: binding.isSplit ? names.take(`${id}Text`) : undefined };
}

const namesOf = (binding: Binding, { module, state }: Context): BindingNames =>
  (binding.home === "global" ? module.globals : state.bindings).get(binding)!;

export const idOf = (binding: Binding, context: Context): js.Identifier =>
  js.named(namesOf(binding, context).id, binding.name);

/** The whole value of a `let`, or undefined. */
export function valueOf(binding: Binding, context: Context): js.Expression {
  const { textId } = namesOf(binding, context);
  return textId === undefined ? idOf(binding, context) : js.logical("??", [js.id(textId), idOf(binding, context)]);
}

/** The node of a base variable. */
function rootOf({ binding, name, use }: VariablePlace, context: Context): js.Expression {
  const { module, state } = context;
  const isWritten = (use & OBEYS_LOCAL) !== 0;
  if (binding?.storage === "lookup")
    return js.method(state.scope(), isWritten ? "target" : "variable", js.literal(binding.name));
  if (binding) return idOf(binding, context);
  const isSystem = name!.kind === "constant";
  const args = [js.RT, expression(name!, context), ...(isWritten && !isSystem ? [js.literal(true)] : [])];
  return js.call(module.imported("system-variables", isSystem ? "systemVariable" : "namedVariable"), args);
}

/** Several keys make a path. */
function pathOf(keys: readonly Expression[], context: Context): js.Expression {
  const codes = keys.map((key) => expression(key, context));
  return codes.length === 1 ? codes[0] : js.array(codes);
}

function readLet({ how }: Read, { binding, before }: VariablePlace, context: Context): js.Expression {
  if (how === "number") return idOf(binding!, context);
  const value = valueOf(binding!, context);
  if (how === "raw" || how === "current" || !(before & UNSET)) return value;
  const name = js.literal(binding!.name);
  return binding!.home === "global"
    ? helper(context, "globalValue", js.RT, name, value)
    : helper(context, "localValue", name, value);
}

export function readVariable(read: Read, place: VariablePlace, context: Context): js.Expression {
  const { how } = read;
  const { binding, keys } = place;
  if (binding?.storage === "let") return readLet(read, place, context);
  const root = rootOf(place, context);
  if (keys.length === 0) return js.method(root, how);
  const getter = keys.length === 1 && keys[0].type === STRING ? "field" : "at";
  const method = how === "peek" ? "peekAt" : how === "current" ? "currentAt" : getter;
  return js.method(root, method, pathOf(keys, context));
}

/** `x = x + 1` as `x++`, and `x = x * y` as `x *= y`. */
export function shortAssignment(name: js.Identifier, value: js.Expression, isNumber: boolean): js.Expression {
  const isOwn = value.type === "BinaryExpression" && value.left.type === "Identifier" && value.left.name === name.name;
  if (!isOwn || !"+-*/".includes(value.operator)) return js.assign(name, value);
  const isStep = isNumber && "+-".includes(value.operator) && value.right.type === "Literal" && value.right.value === 1;
  const code = isStep
    ? js.update(`${value.operator}${value.operator}` as "++", name, false)
    : js.assign(name, value.right, `${value.operator}=` as "+=");
  return Object.assign(code, { at: value.at });
}

/** `before` is what the variable may hold so far. */
export function assignLet(
  binding: Binding,
  value: js.Expression,
  type: Type,
  before: Type,
  context: Context,
): js.Expression {
  const { textId } = namesOf(binding, context);
  const name = idOf(binding, context);
  if (textId !== undefined && type !== NUMBER)
    return js.assign(name, helper(context, "numeric", js.assign(js.id(textId), value)));
  const assignment = shortAssignment(name, value, type === NUMBER);
  const mayHaveText = textId !== undefined && (before & ~(NUMBER | UNSET)) !== 0;
  return mayHaveText ? js.sequence([assignment, js.assign(js.id(textId), js.UNDEFINED)]) : assignment;
}

export function storeVariable({ value, keepsText }: Store, place: VariablePlace, context: Context): js.Expression {
  const { binding, keys, before } = place;
  if (binding?.storage === "let")
    return assignLet(binding, expression(value, context), value.type, keepsText ? 0 : before, context);
  const root = rootOf(place, context);
  if (keys.length === 0) return js.method(root, "set", expression(value, context));
  return js.method(root, "setAt", pathOf(keys, context), expression(value, context));
}

export function variableTarget({ as }: Target, place: VariablePlace, context: Context): js.Expression {
  const root = rootOf(place, context);
  if (as === "place") return helper(context, "place", root, ...place.keys.map((key) => expression(key, context)));
  return place.keys.length === 0 ? root : js.method(root, "ensure", pathOf(place.keys, context));
}
