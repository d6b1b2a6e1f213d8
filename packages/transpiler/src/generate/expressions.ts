import type * as ES from "estree";
import { isOperation, readBinding, wholeBinding } from "../ir/build.js";
import type * as ir from "../ir/nodes.js";
import { OPERATIONS, type OperationFacts } from "../ir/operations.js";
import { NUMBER } from "../ir/types.js";
import { builtinCode, callCode, invokeCode, pieceCode } from "./calls.js";
import { helper, tempCode, type Context } from "./context.js";
import * as js from "./js.js";
import { constantCode, wordsFor } from "./literals.js";
import { idOf, readVariable, shortAssignment, storeVariable, variableTarget } from "./variables.js";

export const expressions = (nodes: readonly ir.Expression[], context: Context): js.Expression[] =>
  nodes.map((node) => expression(node, context));

/** Cells, or what a code string names, as an object that can be read and written. */
function targetObject(place: ir.CellsPlace | ir.FoundPlace, context: Context): js.Expression {
  if (place.kind === "found") return expression(place.target, context);
  const operands = expressions([...(place.table ? [place.table] : []), place.context, ...place.parts], context);
  return js.at(place.at, helper(context, place.table ? "cellsIn" : "cells", ...operands));
}

function setCode({ elements }: ir.SetOf, context: Context): js.Expression {
  const [first] = elements;
  if (elements.length === 1 && first.kind === "spread") return expression(first.value, context);
  return js.array(
    elements.map((one) =>
      one.kind === "spread" ? js.spread(expression(one.value, context)) : expression(one, context),
    ),
  );
}

function operationCode(node: ir.Operate, context: Context): js.Expression {
  const [first] = node.operands;
  const operands = expressions(node.operands, context);
  if (isOperation(node, "namedTable") && first.kind === "constant" && typeof first.value === "string") {
    return js.method(js.RT, "table", ...operands);
  }
  const { takesRun, isClass }: OperationFacts = OPERATIONS[node.operation];
  return (isClass ? js.construct : js.call)(
    context.module.helper(node.operation),
    takesRun ? [js.RT, ...operands] : operands,
  );
}

function property(object: js.Expression, key: js.Expression): js.MemberExpression {
  const isName = key.type === "Literal" && typeof key.value === "string" && /^[a-z]\w*$/i.test(key.value);
  return isName ? js.property(object, key.value as string) : js.element(object, key);
}

function nativeCode({ operator, operands }: ir.Native, context: Context): js.Expression {
  const codes = expressions(operands, context);
  const [first, second, third] = codes;
  switch (operator) {
    case "&&":
    case "||":
    case "??":
      return js.logical(operator, codes);
    case "!":
      return js.not(first);
    case "negate":
    case "to number":
    case "typeof":
      return js.unary(operator === "typeof" ? operator : operator === "negate" ? "-" : "+", first);
    case "length":
      return js.property(first, "length");
    case "[]":
      return property(first, second);
    case "[]=":
      return js.assign(property(first, second), third);
    case "()":
      return js.call(first, [second]);
    default:
      return js.binary(operator as ES.BinaryOperator, first, second);
  }
}

function givenCode({ what }: ir.Given, context: Context): js.Expression {
  const { module } = context;
  if (what === "context") return js.member(js.RT, "context");
  if ("helper" in what) return module.helper(what.helper);
  if ("site" in what) return module.perRun(what.site, what.site.hint, () => expression(what.site.create, context));
  if ("entryOf" in what) return module.entryOf(what.entryOf);
  if ("pattern" in what) {
    const { pattern } = what;
    return module.constant(`*${pattern}`, `like ${wordsFor(pattern)}`, () =>
      helper(context, "wildcardMatcher", js.literal(pattern)),
    );
  }
  return js.object([
    ...(what.ignoresCase ? [["ignoreCase", js.literal(true)] as const] : []),
    ...(what.isTolerant ? [["epsilon", js.member(js.member(js.RT, "settings"), "epsilon")] as const] : []),
  ]);
}

/** The `x++` or `++x` that a sequence spells out, if it does. */
function stepCode({ steps: [save, store, result, ...more] }: ir.Sequence, context: Context): js.Expression | undefined {
  if (
    more.length > 0 ||
    save.kind !== "save" ||
    store.kind !== "store" ||
    result?.kind !== "temp" ||
    result.temp !== save.temp
  )
    return undefined;
  const binding = wholeBinding(store.place);
  const isPrefix = store.value.kind === "temp";
  const sum = isPrefix ? save.value : store.value;
  if (binding?.storage !== "let" || binding.isSplit || sum.kind !== "native" || !"+-".includes(sum.operator))
    return undefined;
  const [stepped, amount] = sum.operands;
  const read = isPrefix ? stepped : stepped.kind === "temp" ? save.value : undefined;
  const isOwn =
    read?.kind === "read" &&
    readBinding(read) === binding &&
    read.place.kind === "variable" &&
    read.place.before === NUMBER;
  if (!isOwn || amount.kind !== "constant" || amount.value !== 1) return undefined;
  return js.update(`${sum.operator}${sum.operator}` as "++", idOf(binding, context), isPrefix);
}

function unmapped(node: ir.Expression, context: Context): js.Expression {
  switch (node.kind) {
    case "constant":
      return constantCode(node, context);
    case "set":
      return setCode(node, context);
    case "spread":
      return expression(node.value, context);
    case "temp":
      return tempCode(node.temp, context);
    case "save":
      return shortAssignment(tempCode(node.temp, context), expression(node.value, context), true);
    case "sequence":
      return stepCode(node, context) ?? js.sequence(expressions(node.steps, context));
    case "read":
      return node.place.kind === "variable"
        ? readVariable(node, node.place, context)
        : js.method(targetObject(node.place, context), "get");
    case "store":
      if (node.place.kind === "variable") return storeVariable(node, node.place, context);
      return js.method(targetObject(node.place, context), "set", expression(node.value, context));
    case "target":
      return node.place.kind === "variable"
        ? variableTarget(node, node.place, context)
        : targetObject(node.place, context);
    case "hold":
      return helper(
        context,
        "holding",
        expression(node.target, context),
        js.arrow([], expression(node.value, context)),
      );
    case "operate":
      return operationCode(node, context);
    case "native":
      return nativeCode(node, context);
    case "conditional":
      return js.conditional(
        expression(node.test, context),
        expression(node.ifTrue, context),
        expression(node.ifFalse, context),
      );
    case "ask": {
      const member = js.member(expression(node.object, context), node.member);
      return node.args ? js.call(member, expressions(node.args, context)) : member;
    }
    case "given":
      return givenCode(node, context);
    case "builtin":
      return builtinCode(node, context);
    case "call":
      return callCode(node, context);
    case "invoke":
      return invokeCode(node, context);
    case "piece":
      return pieceCode(node, context);
    case "compile": {
      const hint = `${readBinding(node.text)?.name ?? node.pieceKind} code`;
      const site = context.module.perRun(node, hint, () =>
        helper(context, "codeSite", js.RT, js.literal(node.pieceKind)),
      );
      return js.call(site, [expression(node.text, context)]);
    }
    case "run":
      return js.call(expression(node.code, context), expressions(node.args, context));
  }
}

const WITHOUT_POSITION: ReadonlySet<ir.Expression["kind"]> = new Set(["constant", "temp", "given", "piece"]);

export function expression(node: ir.Expression, context: Context): js.Expression {
  const code = unmapped(node, context);
  return WITHOUT_POSITION.has(node.kind) ? code : js.at(node.at, code);
}
