import { literalValue } from "../analyze/demand.js";
import { typeOf } from "../analyze/type-of.js";
import { BOOLEAN, NUMBER, STRING } from "../analyze/types.js";
import type { Conditional, Expression, Index } from "../parse/ast.js";
import { changesVariables } from "../parse/children.js";
import { adHocCode } from "./assignments.js";
import { callCode } from "./calls.js";
import { readCells } from "./cells.js";
import { comparisonCode } from "./comparisons.js";
import { helper, type Context } from "./context.js";
import * as js from "./js.js";
import { constant, setLiteral } from "./literals.js";
import { binaryCode, chainCode, unaryCode } from "./operators.js";
import { compiledCode } from "./pieces.js";
import { keyCode, readVariable } from "./variables.js";

/** A value for a reader that keeps no hold on it. */
export function glance(node: Expression, context: Context): js.Expression {
  return node.type === "variable" ? js.at(node.at, readVariable(node, context, true)) : expression(node, context);
}

function indexCode({ target, items }: Index, context: Context): js.Expression {
  const value = items.some(changesVariables) ? expression(target, context) : glance(target, context);
  const isString = typeOf(target, context) === STRING;
  const scanned = (): js.Identifier | undefined => context.scanned?.charactersOf(target, context);
  if (items.length === 0 && !isString) return helper(context, "lengthOf", value);
  if (items.length === 0) return js.member(scanned() ?? helper(context, "codePoints", value), "length");
  if (items.length === 1 && items[0].type !== "range") {
    const index = keyCode(items[0], context);
    const general = helper(context, isString ? "characterAt" : "elementAt", value, index);
    const characters = isString && typeOf(items[0], context) === NUMBER && js.isHarmless(index) && scanned();
    return characters ? js.logical("??", js.element(characters, index), general) : general;
  }
  const parts = items.map((item) => {
    if (item.type !== "range") return expression(item, context);
    const ends = item.ends.map((end) => (end ? expression(end, context) : js.UNDEFINED));
    return js.construct(context.module.helper("Span"), ends);
  });
  return helper(context, "slice", value, ...parts);
}

/** A JavaScript boolean, or an error. */
export function condition(node: Expression, context: Context): js.Expression {
  const code = expression(node, context);
  const isBoolean = typeOf(node, context) === BOOLEAN || (node.type === "comparison" && node.depth === 0);
  return isBoolean ? code : js.at(node.at, helper(context, "condition", code));
}

function conditionalCode({ test, ifTrue, ifFalse, isLazy }: Conditional, context: Context): js.Expression {
  const choices = [expression(ifTrue, context), expression(ifFalse, context)] as const;
  if (isLazy || choices.every(js.isHarmless)) return js.conditional(condition(test, context), ...choices);
  return helper(context, "choose", expression(test, context), ...choices);
}

function unmapped(node: Expression, context: Context): js.Expression {
  switch (node.type) {
    case "literal":
      return constant(literalValue(node), context);
    case "set":
      return setLiteral(node, context);
    case "variable":
      return readVariable(node, context);
    case "cells":
      return readCells(node, context);
    case "index":
      return indexCode(node, context);
    case "unary":
      return unaryCode(node, context);
    case "binary":
      return binaryCode(node, context);
    case "chain":
      return chainCode(node, context);
    case "comparison":
      return comparisonCode(node, context);
    case "ad hoc":
      return adHocCode(node, context, true);
    case "conditional":
      return conditionalCode(node, context);
    case "call":
      return callCode(node, context);
    case "run":
      return js.call(compiledCode(node.code, context), node.code.kind === "comparison" ? [context.subject!] : []);
    case "subject":
      return context.subject!;
    case "current":
      return context.current!;
  }
}

export function expression(node: Expression, context: Context): js.Expression {
  const code = unmapped(node, context);
  // These stand for code that is shared between places.
  return node.type === "literal" || node.type === "subject" || node.type === "current" ? code : js.at(node.at, code);
}
