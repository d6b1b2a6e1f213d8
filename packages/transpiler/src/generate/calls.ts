import { SEES_NUMERAL_TEXT } from "@b4pjs/runtime/library/declare/parameters.js";
import { parameterFor, type UserParameter } from "@b4pjs/runtime/run/functions/heading.js";
import { isUnboxed } from "../analyze/infer.js";
import { argumentTypes, FAST_FORMS, fastForm, typeOf } from "../analyze/type-of.js";
import { acceptedBy, isOnly, NUMBER, NUMERAL, type Type } from "../analyze/types.js";
import type { Unit } from "../analyze/units.js";
import type { Call, Expression, VariableReference } from "../parse/ast.js";
import { changesVariables } from "../parse/children.js";
import { isAssignable } from "../parse/expressions.js";
import { helper, reusable, trackedPosition, type Context } from "./context.js";
import { expression, glance } from "./expressions.js";
import * as js from "./js.js";
import { numberOf, operandOf } from "./operators.js";
import { argumentCode, targetCode } from "./pieces.js";
import { placeOf } from "./variables.js";

/** Tests at run time whether the arguments suit a fast form. */
function guardedCall(node: Call, callee: js.Expression, form: string, types: Type[], context: Context): js.Expression {
  const setup: js.Expression[] = [];
  const keepsNames = node.args.some(changesVariables);
  const args = (node.args as Expression[]).map((argument, index) => {
    const seesText = (node.builtin!.parameters[index] ?? node.builtin!.repeating![0]).sees & SEES_NUMERAL_TEXT;
    const code =
      types[index] === NUMBER
        ? numberOf(argument, "", context)
        : (seesText ? expression : operandOf)(argument, context);
    return reusable(context, code, setup, keepsNames);
  });
  const tests = FAST_FORMS[form].flatMap((wanted, index) =>
    types[index] === wanted
      ? []
      : [js.binary("===", js.unary("typeof", args[index]), js.literal(wanted === NUMBER ? "number" : "string"))],
  );
  const choice = js.conditional(
    js.logical("&&", ...tests),
    js.method(callee, form, ...args),
    js.call(callee, [js.RT, ...args]),
  );
  return js.sequence([...setup, choice]);
}

function builtinCall(node: Call, context: Context): js.Expression {
  const builtin = node.builtin!;
  const callee = (): js.Expression => context.module.imported(builtin.chapter, builtin.exportName);
  const keepsNothing = ["numeral", "boolean", "string"].includes(builtin.returns) && builtin.functionOnly;
  const mayGlance =
    keepsNothing && !node.args.some((argument) => argument.type === "piece" || changesVariables(argument));
  if (builtin.fast && context.plan.program.optimizes) {
    const types = argumentTypes(node, context);
    const form = fastForm(builtin, types, true);
    if (form) {
      const args = (node.args as Expression[]).map((argument, index) =>
        types[index] === NUMBER ? numberOf(argument, "", context) : expression(argument, context),
      );
      const [dividend, divisor] = args;
      const call = (): js.Expression => js.method(callee(), form, ...args);
      if (builtin.name !== "mod") return call();
      const remainder = js.binary("%", dividend, divisor);
      if (divisor.type === "Literal" && divisor.value !== 0) return remainder;
      return context.isHot && args.every(js.isHarmless) ? js.conditional(divisor, remainder, call()) : call();
    }
    const possible = context.isHot && fastForm(builtin, types, false);
    const takesGrowingSet =
      possible &&
      FAST_FORMS[possible][0] !== NUMBER &&
      node.args[0].type === "variable" &&
      !context.plan.valueOf(node.args[0]);
    if (possible && !takesGrowingSet) return guardedCall(node, callee(), possible, types, context);
  }
  const args = node.args.map((argument) =>
    mayGlance && argument.type === "variable" ? glance(argument, context) : argumentCode(argument, context),
  );
  return js.call(callee(), [js.RT, ...args]);
}

function inputArgument(node: Expression, parameter: UserParameter, callee: Unit, context: Context): js.Expression {
  const type = typeOf(node, context);
  const unboxes = isUnboxed(parameter, context.module.demands);
  if (unboxes && isOnly(type, NUMERAL)) return numberOf(node, "", context);
  const code = (unboxes ? operandOf : expression)(node, context);
  if ((type & ~acceptedBy(parameter)) === 0) return code;
  const names = [parameter.name, callee.name].map(js.literal);
  return unboxes
    ? helper(context, "checkedNumber", code, ...names)
    : helper(context, "checked", code, js.literal(parameter.type), ...names);
}

function directCall({ args }: Call, callee: Unit, context: Context): js.Expression {
  const { module } = context;
  const codes = callee.heading!.parameters.map((parameter, index) => {
    if (parameter.direction === "input") return inputArgument(args[index] as Expression, parameter, callee, context);
    const place = placeOf(args[index] as VariableReference, context, false);
    return helper(context, "referenceArgument", place, js.id(module.nameOf(callee, "entry")), js.literal(index));
  });
  return js.call(js.id(module.nameOf(callee, "direct")), codes);
}

function callByName({ name, args, callee, isStatement }: Call, context: Context): js.Expression {
  const isHostCall = context.plan.program.hostFunctions.has(name);
  const codes = (args as Expression[]).map((argument, index) => {
    const direction = callee ? parameterFor(callee.heading!, index).direction : isHostCall ? "input" : "io";
    const isPassed = direction !== "input" && isAssignable(argument);
    return isPassed ? targetCode(argument, context, direction === "output") : expression(argument, context);
  });
  const style = callee || isHostCall ? [] : [js.literal(isStatement ? "procedure" : "function")];
  return helper(context, "callFunction", js.RT, js.literal(name), js.array(codes), ...style);
}

function userCall(node: Call, context: Context): js.Expression {
  const { callee } = node;
  if (callee && callee.kind !== "function") {
    const args = (node.args as Expression[]).map((argument) => expression(argument, context));
    return helper(
      context,
      `${callee.kind as "include" | "start"}Program`,
      js.RT,
      js.id(context.module.nameOf(callee, "general")),
      ...args,
    );
  }
  const writesBack = callee?.heading?.parameters.some(({ direction }) => direction === "output" || direction === "io");
  return callee?.direct && !writesBack ? directCall(node, callee, context) : callByName(node, context);
}

export function callCode(node: Call, context: Context): js.Expression {
  if (node.builtin) return builtinCall(node, context);
  if (node.isLibrary) return js.literal(0);
  const code = js.at(node.at, userCall(node, context));
  const resumes = context.module.options.tracksPositions && !node.isStatement;
  return resumes ? helper(context, "resume", js.RT, trackedPosition(context, node.at), code) : code;
}
