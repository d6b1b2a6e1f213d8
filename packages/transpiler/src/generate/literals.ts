import { Numeral } from "@b4pjs/runtime/values/numeral.js";
import { isSet, Soft, type Value } from "@b4pjs/runtime/values/value.js";
import { literalValue } from "../analyze/demand.js";
import type { AnyNode, SetLiteral } from "../parse/ast.js";
import { helper, type Context } from "./context.js";
import { expression } from "./expressions.js";
import * as js from "./js.js";

function valueCode(value: Value, context: Context): js.Expression {
  if (isSet(value)) return js.array(value.map((element) => valueCode(element, context)));
  if (value instanceof Soft) return helper(context, "soft", js.literal(value.text));
  if (value instanceof Numeral) return helper(context, "written", js.literal(value.text));
  return js.literal(value as string | number | boolean | null);
}

/** A value as code. Objects are made once, at the top of the module. */
export function constant(value: Value, context: Context): js.Expression {
  const { module } = context;
  if (value instanceof Soft) return module.constant(`'${value.text}`, value.text, () => valueCode(value, context));
  if (!(value instanceof Numeral)) return valueCode(value, context);
  return module.constant(`#${value.text}`, value.text.replace(".", "_"), () => valueCode(value, context));
}

function plainConstant(node: AnyNode): Value | undefined {
  if (node.type !== "set") return node.type === "literal" ? literalValue(node) : undefined;
  const elements = node.elements.map(plainConstant);
  return elements.includes(undefined) ? undefined : (elements as Value[]);
}

export function setLiteral(node: SetLiteral, context: Context): js.Expression {
  const value = plainConstant(node) as Value[] | undefined;
  // Outside loops a constant set is built once anyway, and reads best where it stands.
  if (value && (!context.isHot || value.length === 0)) return valueCode(value, context);
  if (value)
    return context.module.constant(`{${node.at} ${JSON.stringify(value)}`, "set", () => valueCode(value, context));

  const parts = node.elements.map((element) => {
    if (element.type !== "range" && element.type !== "repetition") return expression(element, context);
    const [name, operands] =
      element.type === "range"
        ? (["range", element.ends] as const)
        : (["copies", [element.count, element.value]] as const);
    return js.spread(
      js.at(element.at, helper(context, name, ...operands.map((operand) => expression(operand!, context)))),
    );
  });
  return parts.length === 1 && parts[0].type === "SpreadElement" ? parts[0].argument : js.array(parts);
}
