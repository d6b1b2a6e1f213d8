import { typeOf } from "../analyze/type-of.js";
import { ANY } from "../analyze/types.js";
import type { Case, Catch, If, Ladder, Once, Statement, Switch } from "../parse/ast.js";
import { contains } from "../parse/children.js";
import { helper, type Context, type JumpTarget } from "./context.js";
import { condition, expression } from "./expressions.js";
import * as js from "./js.js";
import { writeOutput } from "./slots.js";
import { block, flatBlock } from "./statements.js";

const YES = js.literal(true);
const NO = js.literal(false);

export function ifCode({ test, isNegated, body, otherwise }: If, context: Context): js.Statement[] {
  // Both branches are generated even if one is dead, so that its errors are reported either way.
  const code = condition(test, context);
  const [taken, skipped] = [block(body, context), block(otherwise ?? [], context)];
  if (code.type === "Literal" && typeof code.value === "boolean") return code.value === isNegated ? skipped : taken;
  return [js.ifThen(isNegated ? js.not(code) : code, taken, skipped)];
}

export function onceCode(node: Once, context: Context): js.Statement[] {
  const flag = context.module.onceFlag(node, context.unit);
  const body = [js.statement(js.assign(flag, YES)), ...block(node.body, context)];
  return [js.ifThen(js.not(flag), body, block(node.otherwise ?? [], context))];
}

/** A body that a jump may leave. */
export function leavableBody({ type, body }: Case | Ladder, context: Context): js.Statement[] {
  const target: JumpTarget = { kind: type, frame: context.frame };
  const code = block(body, { ...context, jumps: [...context.jumps, target] });
  return target.label === undefined ? code : [js.labelled(target.label, js.block(code))];
}

/** A case of a switch that keeps its state in variables. An `else` starts a new round of cases. */
export function caseCode(node: Case, context: Context): js.Statement[] {
  const { runsAll, matched, forced } = context.switchState!;
  if (!node.test)
    return [js.ifThen(js.not(matched), leavableBody(node, context)), js.statement(js.assign(matched, NO))];
  const fits = condition(node.test, context);
  const test = runsAll ? fits : js.logical("&&", js.not(matched), fits);
  const enter = [js.assign(matched, YES), ...(forced ? [js.assign(forced, NO)] : [])].map(js.statement);
  return [js.ifThen(forced ? js.logical("||", forced, test) : test, [...enter, ...leavableBody(node, context)])];
}

function chainCode(cases: readonly Case[], context: Context): js.Statement[] {
  const branches = cases.map((node) => ({
    node,
    test: node.test && condition(node.test, context),
    body: leavableBody(node, context),
  }));
  return branches.reduceRight<js.Statement[]>(
    (otherwise, { node, test, body }) => (test ? [js.at(node.at, js.ifThen(test, body, otherwise))] : body),
    [],
  );
}

const LONGEST_CHAIN = 200;

export function switchCode(node: Switch, outer: Context): js.Statement[] {
  const { frame } = outer;
  const { body, runsAll } = node;
  const subject = js.id(frame.names.take("value"));
  const variables: [string, js.Expression][] = [[subject.name, expression(node.subject, outer)]];
  const target: JumpTarget = { kind: "switch", frame };
  const context = { ...outer, subject, subjectType: typeOf(node.subject, outer), jumps: [...outer.jumps, target] };

  const fallsThrough = contains(node, (part) => part.type === "jump" && part.name === "continue with next case");
  const isBranch = (statement: Statement, index: number): boolean =>
    statement.type === "case" &&
    (statement.test !== undefined || index === body.length - 1) &&
    !statement.body.some(hasOwnCase);
  let code: js.Statement[];
  if (!runsAll && !fallsThrough && body.length <= LONGEST_CHAIN && body.every(isBranch)) {
    code = chainCode(body as Case[], context);
  } else {
    const matched = js.id(frame.names.take("matched"));
    const forced = fallsThrough ? js.id(frame.names.take("forced")) : undefined;
    for (const flag of forced ? [matched, forced] : [matched]) variables.push([flag.name, NO]);
    code = block(body, { ...context, switchState: { runsAll, matched, forced } });
  }
  return [js.labelled(target.label, js.block([js.at(node.at, js.declare("let", ...variables)), ...code]))];
}

/** Whether a statement holds a case that belongs to the enclosing switch. */
function hasOwnCase(statement: Statement): boolean {
  if (statement.type === "case") return true;
  if (statement.type === "switch" || statement.type === "definition" || !("body" in statement)) return false;
  return [...statement.body, ...(("otherwise" in statement && statement.otherwise) || [])].some(hasOwnCase);
}

function catchCode(
  { target, test, body, otherwise, at }: Catch,
  thrown: js.Identifier,
  context: Context,
): js.Statement {
  const value = js.member(thrown, "value");
  const fits = test && condition(test, { ...context, subject: value, subjectType: undefined });
  const flyOn = fits ? [js.ifThen(js.not(fits), [js.throws(thrown)])] : [];
  const receive = [writeOutput(target, value, ANY, context), js.assign(thrown, js.UNDEFINED)].flatMap(js.statements);
  return js.at(at, js.ifThen(thrown, [...flyOn, ...receive, ...block(body, context)], block(otherwise ?? [], context)));
}

/** A `throw` skips to the next `catch`, so the statements between two of them share a `try`. */
export function blockWithCatches(statements: readonly Statement[], context: Context): js.Statement[] {
  const thrown = js.id(context.frame.names.take("thrown"));
  const remember = js.statement(js.assign(thrown, helper(context, "caught", js.id("signal"))));
  const code: js.Statement[] = [js.declare("let", [thrown.name])];
  let stretch: js.Statement[] = [];
  for (const statement of statements) {
    if (statement.type === "catch") {
      if (stretch.length > 0) code.push(js.tryCatch(stretch, "signal", [remember]));
      stretch = [catchCode(statement, thrown, context)];
    } else {
      stretch.push(...flatBlock([statement], context));
    }
  }
  return [...code, ...stretch];
}
