import { Ahead } from "../ir/ahead.js";
import * as build from "../ir/build.js";
import { Temp, type Expression } from "../ir/nodes.js";
import type * as syntax from "../parse/syntax.js";
import type { Context } from "./context.js";
import { deep, lowerExpression } from "./expressions.js";

/** What a comparison does, whatever it compares. */
export interface Comparing {
  readonly operator: syntax.Operator<syntax.ComparisonOperator>;
  readonly ignoresCase?: boolean;
  readonly isTolerant?: boolean;
}

function optionsOf({ operator, ignoresCase = false, isTolerant = false }: Comparing): Expression[] {
  return ignoresCase || isTolerant ? [build.given({ ignoresCase, isTolerant }, operator.at)] : [];
}

/** `<>` and `!=` come out as `=` and `==`; the caller negates them. */
function compare(how: Comparing, left: Expression, right: readonly Expression[]): Expression {
  const { symbol, at } = how.operator;
  const operands = [left, ...right, ...optionsOf(how)];
  if (symbol === "=" || symbol === "<>") return build.operate(right.length > 1 ? "between" : "equal", at, operands);
  if (symbol === "==" || symbol === "!=") return build.operate("same", at, operands);
  return build.native(symbol, at, [build.operate("order", at, operands), build.constant(0, at)]);
}

const negatedIfNeeded = ({ operator }: Comparing, test: Expression): Expression =>
  operator.symbol === "<>" || operator.symbol === "!=" ? build.not(test) : test;

/** `right` is one value, or the two ends of a range. */
export function comparison(how: Comparing, left: Expression, right: readonly Expression[]): Expression {
  const { operator } = how;
  if (operator.carets === 0) return negatedIfNeeded(how, compare(how, left, right));
  const { at } = operator;
  const parameters = [new Temp("left", "block"), new Temp("right", "block")];
  const [first, second] = parameters.map((parameter) => build.temp(parameter, at));
  const isRange = right.length > 1;
  const result = negatedIfNeeded(how, compare(how, first, isRange ? right : [second]));
  const each: Expression = { kind: "piece", at, type: 0, parameters, body: [], result };
  return deep(each, operator, left, isRange ? build.constant(0, at) : right[0]);
}

export function lowerTest(left: Expression, test: syntax.Test, context: Context): Expression {
  const how = { ...test, operator: test.operator ?? { symbol: "=", at: test.start, carets: 0, repeats: false } };
  const choices = test.choices.map((choice) =>
    (choice.kind === "range" ? choice.ends : [choice]).map((value) => lowerExpression(value!, context)),
  );
  if (choices.length === 1) return comparison(how, left, choices[0]);
  const ahead = new Ahead();
  const subject = ahead.keep(left, "subject");
  const tests = choices.map((choice) => compare(how, subject(), choice));
  return negatedIfNeeded(how, ahead.then(build.native("||", how.operator.at, tests)));
}
