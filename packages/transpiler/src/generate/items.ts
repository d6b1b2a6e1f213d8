import { fieldOf } from "../analyze/collect-usage.js";
import { typeOf } from "../analyze/type-of.js";
import { isOnly, NUMBER, NUMERAL, VOID } from "../analyze/types.js";
import type { Expression, VariableReference } from "../parse/ast.js";
import { changesVariables } from "../parse/children.js";
import { helper, reusable, type Context } from "./context.js";
import * as js from "./js.js";
import { keyCode } from "./variables.js";

/**
 * A member in hot code, numbered or with a constant name. It is read and written on the spot, as `a.bare[i] ?? a.at(i)`: V8 then learns each
 * array's own kind of element, where one shared method would make it box the numbers of all of them.
 */
export interface Item {
  /** Works out the keys. */
  readonly setup: js.Expression[];
  /** The member if it is a bare value, and otherwise what `otherwise` makes of the node's method. */
  read(method: "at" | "currentAt", otherwise?: (value: js.Expression) => js.Expression): js.Expression;
  write(value: js.Expression): js.Expression;
}

/** The array or record that holds a member if it is a bare value. */
function holderOf(
  root: js.Identifier,
  index: js.Expression | undefined,
  isNamed: boolean,
  context: Context,
): js.Expression {
  if (!isNamed)
    return index ? js.logical("??", js.element(js.member(root, "rows"), index), js.array([])) : js.member(root, "bare");
  const known = index ? js.element(js.member(root, "records"), index) : js.member(root, "record");
  return js.logical("??", known, helper(context, "recordOf", root, ...(index ? [index] : [])));
}

export function itemOf(node: VariableReference, context: Context, keepsKeys = false): Item | undefined {
  const binding = typeof node.name === "string" && context.isHot ? context.plan.find(node.name) : undefined;
  const field = fieldOf(node);
  const indexes = field === undefined ? node.keys : node.keys.slice(0, -1);
  const isIndex = (key: Expression): boolean => isOnly(typeOf(key, context), NUMERAL | VOID) && !changesVariables(key);
  if (!binding || node.keys.length === 0 || node.keys.length > 2 || !indexes.every(isIndex)) return undefined;
  const setup: js.Expression[] = [];
  const keys = indexes.map((key) => {
    const code = keyCode(key, context);
    return js.isHarmless(code) && !keepsKeys ? code : reusable(context, code, setup, keepsKeys);
  });
  if (field !== undefined) keys.push(js.literal(field));
  const root = js.id(binding.id);
  const last = keys.at(-1)!;
  const path = keys.length === 1 ? last : js.array(keys);
  const holder = holderOf(root, keys.at(-2), field !== undefined, context);
  const memberOf = (object: js.Expression): js.MemberExpression =>
    field !== undefined && /^[a-z]\w*$/i.test(field) ? js.member(object, field) : js.element(object, last);
  return {
    setup,
    read: (method, otherwise = (value) => value) =>
      js.logical("??", memberOf(holder), otherwise(js.method(root, method, path))),
    write(value) {
      const parts: js.Expression[] = [];
      const kept = reusable(context, value, parts);
      const object = holder.type === "MemberExpression" ? holder : reusable(context, holder, parts);
      const isThere =
        field === undefined ? js.binary("in", last, object) : js.binary("!==", memberOf(object), js.UNDEFINED);
      const store = js.assign(memberOf(object), kept);
      return js.sequence([...parts, js.conditional(isThere, store, js.method(root, "setAt", path, kept))]);
    },
  };
}

/** A member that can only be a number or void, with `convert` applied only if it is not a number. */
export function numericItem(
  node: Expression,
  context: Context,
  convert: (value: js.Expression) => js.Expression,
): js.Expression | undefined {
  const item =
    node.type === "variable" && typeOf(node, context) === (NUMBER | VOID) ? itemOf(node, context) : undefined;
  // The plus tells V8 that both ways give a number, so that it boxes neither.
  const converted = (value: js.Expression): js.Expression => js.unary("+", convert(value));
  return item && js.at(node.at, js.sequence([...item.setup, item.read("at", converted)]));
}
