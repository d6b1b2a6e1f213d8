import { typeOf } from "../analyze/type-of.js";
import { isOnly, NUMBER, NUMERAL, VOID } from "../analyze/types.js";
import type { Expression, VariableReference } from "../parse/ast.js";
import { changesVariables } from "../parse/children.js";
import { reusable, type Context } from "./context.js";
import * as js from "./js.js";
import { keyCode } from "./variables.js";

/**
 * An array member in hot code. It is read and written on the spot, as `a.bare[i] ?? a.at(i)`: V8 then learns each
 * array's own kind of element, where one shared method would make it box the numbers of all of them.
 */
export interface Item {
  /** Works out the keys. */
  readonly setup: js.Expression[];
  /** The member if it is a bare value, and otherwise what `otherwise` makes of the node's method. */
  read(method: "at" | "currentAt", otherwise?: (value: js.Expression) => js.Expression): js.Expression;
  write(value: js.Expression): js.Expression;
}

export function itemOf(node: VariableReference, context: Context, keepsKeys = false): Item | undefined {
  const binding = typeof node.name === "string" && context.isHot ? context.plan.find(node.name) : undefined;
  const isIndex = (key: Expression): boolean => isOnly(typeOf(key, context), NUMERAL | VOID) && !changesVariables(key);
  if (!binding || node.keys.length === 0 || node.keys.length > 2 || !node.keys.every(isIndex)) return undefined;
  const setup: js.Expression[] = [];
  const keys = node.keys.map((key) => {
    const code = keyCode(key, context);
    return js.isHarmless(code) && !keepsKeys ? code : reusable(context, code, setup, keepsKeys);
  });
  const root = js.id(binding.id);
  const last = keys.at(-1)!;
  const path = keys.length === 1 ? last : js.array(keys);
  const values =
    keys.length === 1
      ? js.member(root, "bare")
      : js.logical("??", js.element(js.member(root, "rows"), keys[0]), js.array([]));
  return {
    setup,
    read: (method, otherwise = (value) => value) =>
      js.logical("??", js.element(values, last), otherwise(js.method(root, method, path))),
    write(value) {
      const parts: js.Expression[] = [];
      const kept = reusable(context, value, parts);
      const array = keys.length === 1 ? values : reusable(context, values, parts);
      const store = js.assign(js.element(array, last), kept);
      return js.sequence([
        ...parts,
        js.conditional(js.binary("in", last, array), store, js.method(root, "setAt", path, kept)),
      ]);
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
  return item && js.at(node.at, js.sequence([...item.setup, item.read("at", convert)]));
}
