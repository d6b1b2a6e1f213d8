import {
  acceptsCount,
  CONTROL_FLOW,
  describeCount,
  parameterAt,
  type Signature,
} from "@b4pjs/runtime/library/declare/signature.js";
import { wrongStyleMessage } from "@b4pjs/runtime/run/functions/user-function.js";
import { denied, wrongCallStyle, wrongCount } from "../diagnostics/catalogue.js";
import type { Argument, Call, Expression } from "./ast.js";
import { parseExpression } from "./expressions.js";
import { constantString } from "./fold.js";
import { Abandoned, type Parser } from "./parser.js";
import { parsePieceArgument } from "./pieces.js";

const TAKEOVER_HINT =
  "A comparison with = or <> takes over the parameters after it. Put it in parentheses, or use == or !=.";
export const FOR_HINT = "In 'for', the three parts are separated by commas, not semicolons.";

/** These built-ins fill the variables they are given, whatever was there. */
const CREATORS = /^(dim|array|structure)( protect)?$|^assign$/;
/** Their variables come from the given values alone, which the demand analysis makes use of. */
export const isFiller = (name: string): boolean => CREATORS.test(name) || /^redim|^insert members$/.test(name);

const changesArguments = ({ name }: Signature): boolean =>
  isFiller(name) || /^(delete( members)?|protect.*|release.*|(structure|array) to .*)$/.test(name);

function parseArgument(parser: Parser, builtin: Signature | undefined, index: number): Argument {
  const kind = (builtin && parameterAt(builtin, index)?.kind) ?? "input";
  if (kind === "input") return parseExpression(parser);
  const isTarget = kind === "output" || kind === "io";
  if (isTarget || (kind === "variable" && changesArguments(builtin!)))
    parser.checkAllowed("assignments", parser.token.at);
  return parsePieceArgument(parser, isTarget ? "target" : kind, kind === "output" || CREATORS.test(builtin!.name));
}

function parseArguments(parser: Parser, builtin: Signature | undefined): Argument[] {
  const args: Argument[] = [];
  if (!parser.is("(")) return args;
  const opener = parser.next();
  // A call takes twice as much of the compiler's stack as a bracket does.
  parser.descend(2);
  if (!parser.is(")")) {
    do args.push(parseArgument(parser, builtin, args.length));
    while (parser.eat(","));
  }
  if (!parser.is(")") && !parser.is("end")) parser.expected("',' or ')'");
  parser.close(")", opener);
  parser.checkCount("parameters", args, opener.at);
  parser.depth -= 2;
  return args;
}

/** The lighter twin of a built-in, where the arguments show that it will do. */
function lightest(builtin: Signature, args: readonly Argument[]): Signature {
  const rule = builtin.lighter?.standsIn;
  if (!rule || (builtin.indirect && args.length === 1)) return builtin;
  const text = constantString(args[rule.argument]);
  const suffices = rule.argument >= args.length || (text !== undefined && !new RegExp(rule.unless, "i").test(text));
  return suffices ? builtin.lighter! : builtin;
}

/** A name with its parameters, checked against the built-in of that name if there is one. */
export function parseCall(parser: Parser, isStatement: boolean): Call {
  const { text: name, at } = parser.next();
  const builtin = parser.builtin(name);
  if (parser.state.deny.functions?.includes(name)) parser.report(denied(`The function '${name}' is`), at, name.length);
  const { takeovers } = parser;
  const args = parseArguments(parser, builtin);

  if (builtin && !acceptsCount(builtin, args.length) && !(builtin.indirect && args.length === 1)) {
    const hint = parser.takeovers > takeovers ? TAKEOVER_HINT : name === "for" ? FOR_HINT : undefined;
    parser.report(wrongCount(name, describeCount(builtin), args.length, hint), at, name.length);
    if (builtin.chapter === CONTROL_FLOW) throw new Abandoned();
    return { type: "call", at, name: "null", builtin: parser.builtin("null"), args: [], isStatement };
  }
  if (isStatement ? builtin?.functionOnly : builtin?.returns === "nothing") {
    const message = wrongStyleMessage({ name, style: isStatement ? "function" : "procedure" });
    parser.report(wrongCallStyle(message), at, name.length);
  }
  const call: Call = { type: "call", at, name, builtin: builtin && lightest(builtin, args), args, isStatement };
  if (builtin?.chapter !== CONTROL_FLOW) parser.state.calls.push(call);
  if (builtin && (name === "include" || name === "start")) parser.state.onProgramCall(call);
  return call;
}

/** Code that would run exactly once, or not at all, needs no function around it. */
export function inlined(argument: Argument): Expression {
  if (argument.type === "code") return { type: "run", at: argument.at, code: argument };
  return argument.type === "piece" ? argument.body : (argument as Expression);
}

const MOST_PAIRED = 8;

/** `min(a, b, c)` as `min(min(a, b), c)`, since only two arguments have a fast form. */
function inPairs({ args: [first, second, ...rest], ...call }: Call): Call {
  return rest.reduce<Call>((pair, next) => ({ ...call, args: [pair, next] }), { ...call, args: [first, second] });
}

export function parseCallExpression(parser: Parser): Expression {
  const call = parseCall(parser, false);
  const { name, at, args } = call;
  if ((name === "min" || name === "max") && args.length > 2 && args.length <= MOST_PAIRED) return inPairs(call);
  if (name === "calc" && args.length === 1) return inlined(args[0]);
  if ((name !== "pick if" && name !== "select if") || args.length !== 3) return call;
  const [test, ifTrue, ifFalse] = args.map(inlined);
  return { type: "conditional", at, test, ifTrue, ifFalse, isLazy: name === "pick if" };
}
