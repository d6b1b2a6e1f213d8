import type { CallStyle } from "@b4pjs/runtime/run/functions/heading.js";
import { misplaced } from "../diagnostics/catalogue.js";
import type { Argument, Call, CodeString, Each, Expression, If, Role, Statement, TargetArgument, Walk } from "./ast.js";
import { inlined, parseCall } from "./calls.js";
import { LONGEST_NESTED_RUN, type Parser } from "./parser.js";
import { endStatement, parseStatement } from "./statements.js";

/** The helper that drives a loop, how many arguments it takes, and what the variables after those receive. */
const WALKS = new Map<string, readonly [Walk, number, ...Role[]]>([
  ["repeat", ["rounds", 1, "index"]],
  ["for all", ["elementsOf", 1, "value", "index"]],
  ["for all parameters", ["elementsOf", 1, "value", "index"]],
  ["for all characters", ["charactersOf", 1, "value", "index"]],
  ["for all variables", ["allMembers", 1, "value", "index", "name"]],
  ["for all variables if existing", ["existingMembers", 1, "value", "index", "name"]],
  ["for all variables if existing and valid", ["validMembers", 1, "value", "index", "name"]],
  ["with table", ["withTable", 3]],
  ["for all table rows", ["tableRows", 2, "text", "row"]],
  ["for all table selected rows", ["selectedRows", 3, "text", "row"]],
  ["for all table columns", ["tableColumns", 2, "text", "index"]],
  ["for all table selected columns", ["selectedColumns", 3, "column", "header", "index"]],
  ["for all current table columns", ["currentColumns", 0, "text", "index"]],
  ["for all current table selected columns", ["currentColumns", 1, "column", "header", "index"]],
]);

export function inlinedStatements(argument: Argument): readonly Statement[] {
  return argument.type === "statements"
    ? argument.body
    : [{ type: "evaluation", at: argument.at, expression: inlined(argument) }];
}

function eatElse(parser: Parser): boolean {
  // A semicolon may follow the block that the else belongs to, except where the else could be a switch's.
  if (parser.is(";") && parser.peek().kind === "else" && parser.switchDepth === 0) parser.next();
  if (!parser.eat("else")) return false;
  parser.eat(":");
  return true;
}

const parseElse = (parser: Parser): Statement[] | undefined => (eatElse(parser) ? parseStatement(parser) : undefined);

function parseWalk(parser: Parser, { name, at, args }: Call): Each {
  const [walk, inputCount, ...roles] = WALKS.get(name)!;
  if (walk !== "withTable") parser.checkAllowed("loops", at);
  const outputs = args.slice(inputCount).map((target, index) => ({ role: roles[index], target: created(target) }));
  const body = parseStatement(parser);
  const otherwise = walk === "rounds" && parser.is("else") && !parser.awaitsElse ? parseElse(parser) : undefined;
  return { type: "each", at, walk, inputs: args.slice(0, inputCount), outputs, body, otherwise };
}

const created = (argument: Argument): TargetArgument | CodeString =>
  argument.type === "target" ? { ...argument, isCreated: true } : (argument as CodeString);

/** The body of a statement that an else may follow, so that a `repeat` in it leaves that else alone. */
function parseBranch(parser: Parser): Statement[] {
  const { awaitsElse } = parser;
  parser.awaitsElse = true;
  const body = parseStatement(parser);
  parser.awaitsElse = awaitsElse;
  return body;
}

const startsIf = (parser: Parser): boolean =>
  parser.is("text") && /^(if|unless)$/.test(parser.token.text) && parser.peek().kind === "(";

/** An `if` with all the `else: if` after it. */
function parseIf(parser: Parser, first: Call): Statement {
  const { depth } = parser;
  const branches: If[] = [];
  for (let call: Call | undefined = first; call;) {
    const { name, at, args } = call;
    const body = parseBranch(parser);
    const hasElse = eatElse(parser);
    if (branches.length < LONGEST_NESTED_RUN && hasElse && startsIf(parser)) parser.descend();
    call = hasElse && startsIf(parser) ? parseCall(parser, true) : undefined;
    const otherwise = hasElse && !call ? parseStatement(parser) : undefined;
    branches.push({ type: "if", at, test: inlined(args[0]), isNegated: name === "unless", body, otherwise });
  }
  parser.depth = depth;
  if (branches.length <= LONGEST_NESTED_RUN)
    return branches.reduceRight((rest, one) => ({ ...one, otherwise: [rest] }));
  const leaving = (one: If): If => ({
    ...one,
    body: [...one.body, { type: "jump", at: one.at, name: "leave ladder" }],
  });
  return { type: "ladder", at: first.at, body: branches.map(leaving) };
}

function parseDo(parser: Parser, at: number): Statement {
  const body = parseStatement(parser);
  parser.count(";");
  if (!parser.is("text") || !/^(while|until)$/.test(parser.token.text)) parser.expected("'while' or 'until'");
  const { name, args } = parseCall(parser, true);
  endStatement(parser);
  return {
    type: "loop",
    at,
    start: [],
    test: inlined(args[0]),
    isNegated: name === "until",
    testsLast: true,
    step: [],
    body,
  };
}

function parseDefinition(parser: Parser, { name, at, args }: Call): Statement {
  const isAdditional = name.includes("additional");
  if (isAdditional) endStatement(parser);
  else if (!parser.is("{")) parser.expected("'{' and the function's code");
  const { switchDepth } = parser;
  parser.switchDepth = 0;
  const body = isAdditional ? undefined : parseStatement(parser);
  parser.switchDepth = switchDepth;
  const style = name.replace(/^define (additional )?/, "") as CallStyle;
  const definition = { type: "definition", at, style, heading: args as Expression[], body } as const;
  parser.state.definitions.push(definition);
  return definition;
}

function parseSwitch(parser: Parser, { name, at, args }: Call): Statement {
  parser.switchDepth++;
  const body = parseStatement(parser);
  parser.switchDepth--;
  return { type: "switch", at, subject: inlined(args[0]), runsAll: name === "check", body };
}

/** Reads the statements that a control flow function steers, and gives the whole its own kind of node. */
export function parseControl(parser: Parser, call: Call): Statement {
  const { name, at, args } = call;
  if (WALKS.has(name)) return parseWalk(parser, call);
  if (name.startsWith("define ")) return parseDefinition(parser, call);
  if (/^(while|until|for|do)$/.test(name)) parser.checkAllowed("loops", at);
  const [first, second, third] = args;
  switch (name) {
    case "if":
    case "unless":
      return parseIf(parser, call);
    case "once":
      return { type: "once", at, body: parseBranch(parser), otherwise: parseElse(parser) };
    case "while":
    case "until": {
      const [test, isNegated] = [inlined(first), name === "until"];
      return { type: "loop", at, start: [], test, isNegated, testsLast: false, step: [], body: parseStatement(parser) };
    }
    case "for": {
      const [start, test, step] = [inlinedStatements(first), inlined(second), inlinedStatements(third)];
      return { type: "loop", at, start, test, isNegated: false, testsLast: false, step, body: parseStatement(parser) };
    }
    case "do":
      return parseDo(parser, at);
    case "switch":
    case "check":
      return parseSwitch(parser, call);
    case "case":
      if (parser.switchDepth === 0) parser.report(misplaced(name, "inside 'switch' or 'check'"), at);
      return { type: "case", at, test: inlined(first), body: parseBranch(parser) };
    case "catch":
    case "catch if": {
      const [target, test] = [created(first), second && inlined(second)];
      return { type: "catch", at, target, test, body: parseBranch(parser), otherwise: parseElse(parser) };
    }
    case "global":
    case "local":
    case "regional":
      return { type: "scope", at, mode: name, body: parseStatement(parser) };
    default:
      endStatement(parser);
      return name === "return" ? { type: "return", at, value: first && inlined(first) } : { type: "jump", at, name };
  }
}

const isCondition = (node: Expression): boolean =>
  (node.type === "comparison" && node.depth === 0) ||
  (node.type === "binary" && "&|".includes(node.operator) && isCondition(node.left));

/** The two commonest `table process` statements become JavaScript loops, so that their code needs no call per row. */
export function asRowLoop({ name, at, args }: Call): Statement | undefined {
  const loop = (body: readonly Statement[]): Each => {
    return { type: "each", at, walk: "tableRows", inputs: [args[0]], outputs: [], body, otherwise: undefined };
  };
  if (name === "table process" && args.length === 2) return loop(inlinedStatements(args[1]));
  if (name !== "table process selected rows" || args.length < 3 || !isCondition(inlined(args[1]))) return undefined;
  const [body, otherwise] = args.slice(2).map(inlinedStatements);
  return loop([{ type: "if", at: args[1].at, test: inlined(args[1]), isNegated: false, body, otherwise }]);
}
