import { Ahead } from "../ir/ahead.js";
import * as build from "../ir/build.js";
import type { Expression } from "../ir/nodes.js";
import { SET } from "../ir/types.js";
import { withoutParentheses, type Argument, type Expression as Written } from "../parse/syntax.js";
import { comparison, lowerTest } from "./comparisons.js";
import type { Context } from "./context.js";
import { lowerExpression } from "./expressions.js";

/** A bare comparison with its first choice alone, and then the other choices. */
function splitChoices(node: Written): Written[] {
  if (node.kind === "chain") {
    const last = node.rest.at(-1)!;
    const [operand, ...others] = splitChoices(last.operand);
    return [{ ...node, rest: [...node.rest.slice(0, -1), { ...last, operand }] }, ...others];
  }
  if (node.kind !== "comparison") return [node];
  const [first, ...others] = node.test.choices;
  if (!others.every((choice) => choice.kind !== "range")) return [node];
  return [{ ...node, test: { ...node.test, choices: [first] } }, ...others];
}

/** `=` takes the arguments after it for choices, by which `assert( a[] = 2, "It is ", a[] )` would always hold. */
export const withMessageApart = (args: readonly Argument[]): readonly Argument[] =>
  args.length === 1 && (args[0].kind === "comparison" || args[0].kind === "chain") ? splitChoices(args[0]) : args;

/**
 * A comparison as the set that `showsSides` describes, with each side worked out once. Undefined for any other
 * argument.
 */
export function withSides(argument: Argument, context: Context): Expression | undefined {
  const node = withoutParentheses(argument);
  if (node.kind !== "comparison" || node.test.operator?.carets !== 0) return undefined;
  const { test, start: at } = node;
  const ahead = new Ahead();
  const left = ahead.keep(lowerExpression(node.left, context), "left");
  const [choice] = test.choices;
  const isSingle = test.choices.length === 1 && choice.kind !== "range";
  const right = isSingle ? ahead.keep(lowerExpression(choice, context), "right") : undefined;
  const result = right
    ? comparison({ ...test, operator: test.operator! }, left(), [right()])
    : lowerTest(left(), test, context);
  const elements = [build.constant(null, at), result, left(), ...(right ? [right()] : [])];
  return ahead.then({ kind: "set", at, type: SET, elements });
}
