import {
  acceptsCount,
  accessOf,
  assigns,
  builtinSignature,
  CONTROL_FLOW,
  describeCount,
  lightest,
  parameterAt,
  wrongStyleMessage,
  type ParameterSignature,
  type Signature,
} from "@b4pjs/runtime/declarations";
import { denied, FOR_HINT, TAKEOVER_HINT, wrongCallStyle, wrongCount } from "../diagnostics/catalogue.js";
import * as build from "../ir/build.js";
import { constantString } from "../ir/constants.js";
import { READS_TABLES } from "../ir/flags.js";
import type { Call, Expression } from "../ir/nodes.js";
import { Unit } from "../ir/program.js";
import { NUMBER } from "../ir/types.js";
import { ASSIGNS, READS, USE_OF_ACCESS } from "../ir/uses.js";
import * as syntax from "../parse/syntax.js";
import { held } from "./assignments.js";
import { unitContext, type Context } from "./context.js";
import { asCondition } from "./expressions.js";
import { isLibraryName, normalizedPath } from "./files.js";
import { checkPatterns } from "./patterns.js";
import { codeOf, inlinedValue, lowerValue, pieceOfCode, placeOfArgument } from "./pieces.js";
import { withMessageApart, withSides } from "./sides.js";
import { lowerBlock } from "./statements.js";

function takesOver(node: syntax.Argument | syntax.Range): boolean {
  if (node.kind === "chain") return takesOver(node.rest.at(-1)!.operand);
  const test = node.kind === "comparison" ? node.test : node;
  return test.kind === "test" && test.choices.length > 1;
}

const takesCount = (signature: Signature, count: number): boolean =>
  acceptsCount(signature, count) || (Boolean(signature.indirect) && count === 1);

/** Reports what is wrong with a call's name, count or style. False if its arguments cannot be lowered. */
export function checkCall(
  call: syntax.Call,
  signature: Signature | undefined,
  isStatement: boolean,
  context: Context,
): boolean {
  const { name, args, start } = call;
  const { lowering } = context;
  const isDenied = lowering.options.deny?.functions?.some((one) => one === name || one === signature?.name);
  if (isDenied) lowering.report(denied(`The function '${name}' is`), start, name.length);
  if (!signature) return true;
  if (!takesCount(signature, args.length)) {
    const hint = args.some(takesOver) ? TAKEOVER_HINT : name === "for" ? FOR_HINT : undefined;
    lowering.report(wrongCount(name, describeCount(signature), args.length, hint), start, name.length);
    return false;
  }
  if (isStatement ? signature.functionOnly : signature.returns === "nothing") {
    const message = wrongStyleMessage({ name, style: isStatement ? "function" : "procedure" });
    lowering.report(wrongCallStyle(message), start, name.length);
  }
  if (signature.chapter === CONTROL_FLOW) return isStatement;
  if (lowering.options.deny?.assignments && assigns(signature, args.length))
    lowering.checkAllowed("assignments", start);
  return true;
}

export function lowerArgument(
  argument: syntax.Argument,
  parameter: ParameterSignature | undefined,
  context: Context,
): Expression {
  const kind = parameter?.kind ?? "input";
  if (kind === "input") return lowerValue(argument, context);
  if (kind === "expression" || kind === "statements" || kind === "comparison") {
    return pieceOfCode(codeOf(argument, kind, context), kind, context);
  }
  const declared = USE_OF_ACCESS[accessOf(parameter!)!];
  // An output is created before the call, so what was there does not matter.
  const use = kind === "output" ? (declared & ~READS) | ASSIGNS : declared;
  const place = placeOfArgument(argument, use, kind !== "variable", context);
  if (place.kind === "variable") place.filling = parameter!.filling;
  return build.target(place);
}

/** An `include` or `start` whose file is compiled with the program. */
function loadedProgram(
  kind: "include" | "start",
  args: Expression[],
  at: number,
  context: Context,
): Expression | undefined {
  const { lowering } = context;
  const name = constantString(args[0]);
  if (name === undefined) return undefined;
  if (kind === "include" && isLibraryName(name)) {
    lowering.libraries.add(name);
    return build.sequence(args.slice(1), build.constant(0, at));
  }
  const path = normalizedPath(name);
  let unit = lowering.programs.get(`${kind} ${path}`);
  if (!unit) {
    const tree = lowering.files.included(path);
    if (!tree) return undefined;
    // Noted before it is lowered, because it may name itself.
    lowering.programs.set(`${kind} ${path}`, (unit = new Unit(kind, path, tree.root[0]?.start ?? at)));
    lowering.program.units.push(unit);
    const statements = lowerBlock(tree.root, unitContext(lowering, unit));
    // Lowering has put the flags of a started program's `once` there.
    unit.body = unit.body.concat(statements);
  }
  return { kind: "invoke", at, type: 0, unit, args };
}

/** `pick if` works out only the choice that it needs, and `select if` both. */
function lowerChoice({ args, start }: syntax.Call, signature: Signature, context: Context): Expression {
  const isLazy = signature.parameters[1].kind === "expression";
  const [test, ifTrue, ifFalse] = args.map((argument, index) =>
    (isLazy && index > 0 ? inlinedValue : lowerValue)(argument, context),
  );
  return isLazy
    ? build.conditional(asCondition(test), ifTrue, ifFalse)
    : build.operate("choose", start, [test, ifTrue, ifFalse]);
}

function lowerBuiltin(call: syntax.Call, declared: Signature, context: Context, isStatement: boolean): Expression {
  const { lowering } = context;
  const { name, start: at } = call;
  if (declared.inlines) {
    lowering.program.mentions.push({ name, at, signature: declared, args: [] });
    if (declared.inlines === "choice") return lowerChoice(call, declared, context);
    if (declared.returns !== "nothing") return inlinedValue(call.args[0], context);
  }
  const written = declared.showsSides ? withMessageApart(call.args) : call.args;
  const args = written.map(
    (argument, index) =>
      (index === 0 && declared.showsSides && withSides(argument, context)) ||
      lowerArgument(argument, parameterAt(declared, index), context),
  );
  checkPatterns(declared, args, lowering);
  const chosen = declared.lighter
    ? lightest(
        declared,
        args.map((argument) => constantString(argument)),
      )
    : declared;
  const signature = (isStatement && chosen.asStatement) || chosen;
  lowering.program.mentions.push({ name, at, signature, args: [...args] });
  const cursor = context.cursors.at(-1);
  if (signature.contextField && args.length === 0 && cursor && (signature.contextField === "row" || cursor.hasColumn)) {
    return build.ask(build.temp(cursor, at), signature.contextField, { flags: READS_TABLES, gives: NUMBER });
  }
  const loaded = signature.loads && loadedProgram(signature.loads, args, at, context);
  if (loaded) return loaded;
  lowering.program.carriesCompiler ||= signature.reaches === "code";
  lowering.definesAtRunTime ||= signature.loads === "include";
  lowering.program.startsUnseenFile ||= signature.loads === "start";

  // A variable that is passed for input and output has to outlive the code pieces beside it.
  const passed = args.filter((_, index) => parameterAt(signature, index)?.kind === "io");
  const made: Expression = { kind: "builtin", at, type: 0, signature, args };
  return passed.reduce<Expression>((value, one) => (one.kind === "target" ? held(one.place, value) : value), made);
}

const suits = (signature: Signature, { args }: syntax.Call, isStatement: boolean): boolean =>
  takesCount(signature, args.length) && !(isStatement ? signature.functionOnly : signature.returns === "nothing");

/** At run time an addition does not count as existing, because a script may ask before it defines its own. */
function seesAddition({ args }: syntax.Call, { lowering }: Context): boolean {
  const asked = syntax.withoutParentheses(args[0]);
  if (asked.kind !== "text" || lowering.files.hasUnseenDefinitions) return false;
  const signature = lowering.builtin(asked.text);
  return (
    signature?.addition === true &&
    lowering.files.programs.every(({ calls }) =>
      calls.every(({ name, args }) => name !== asked.text || takesCount(signature, args.length)),
    )
  );
}

export function lowerCall(call: syntax.Call, context: Context, isStatement: boolean): Expression {
  const { lowering } = context;
  const { name, start: at } = call;
  const declared = lowering.builtin(name);
  const mayBeHidden = declared?.addition && lowering.files.mayGetFunction(name);
  const signature = mayBeHidden && !suits(declared, call, isStatement) ? undefined : declared;
  if (!checkCall(call, signature, isStatement, context)) return build.constant(null, at);
  if (!signature) return lowerUserCall(call, context, isStatement);
  if (name === "function existing" && seesAddition(call, context)) return build.constant(true, at);
  const builtin = lowerBuiltin(call, signature, context, isStatement);
  if (!mayBeHidden) return builtin;

  // Only the run knows whether the script or its host has a function of this name, which wins over an addition.
  const asking = { signature: builtinSignature("user function existing")!, args: [build.constant(name, at)] };
  lowering.program.mentions.push({ name: asking.signature.name, at, ...asking });
  const isHidden: Expression = { kind: "builtin", at, type: 0, ...asking };
  return build.conditional(isHidden, lowerUserCall(call, context, isStatement), builtin);
}

function lowerUserCall(call: syntax.Call, context: Context, isStatement: boolean): Expression {
  const { lowering } = context;
  const { name, start: at } = call;
  // Whether a colon is a mistake of its own shows only once the function is known.
  const args = call.args.map((argument) => lowerValue(argument.kind === "colon" ? argument.value : argument, context));
  const style = isStatement ? "procedure" : "function";
  const made: Call = {
    kind: "call",
    at,
    type: 0,
    name,
    args,
    style,
    callee: undefined,
    candidates: undefined,
    isStatement,
  };
  lowering.calls.push([made, call]);
  lowering.program.mentions.push({ name, at, signature: undefined, args: [] });
  return made;
}
