import { builtinSignature, type Steering } from "@b4pjs/runtime/declarations";
import { parseCall } from "./calls.js";
import { LONGEST_NESTED_RUN, type Parser } from "./parser.js";
import { endStatement, parseStatement } from "./statements.js";
import type { Branch, Call, Control, If, Statement } from "./syntax.js";

export const steeringOf = (name: string): Steering | undefined => builtinSignature(name)?.steers;
export const isControlFlow = (name: string): boolean => steeringOf(name) !== undefined;

function eatElse(parser: Parser): boolean {
  // A semicolon may follow the block that the else belongs to, except where the else could be a switch's.
  if (parser.is(";") && parser.peek().kind === "else" && !parser.isInSwitch) parser.next();
  if (!parser.eat("else")) return false;
  parser.eat(":");
  return true;
}

const parseElse = (parser: Parser): Statement | undefined => (eatElse(parser) ? parseStatement(parser) : undefined);

function parseWith(parser: Parser, flag: "awaitsElse" | "isInSwitch", value: boolean): Statement {
  const outer = parser[flag];
  parser[flag] = value;
  const body = parseStatement(parser);
  parser[flag] = outer;
  return body;
}

/** The body of a statement that an else may follow, so that a `repeat` in it leaves that else alone. */
const parseBranch = (parser: Parser): Statement => parseWith(parser, "awaitsElse", true);

const startsIf = (parser: Parser): boolean =>
  parser.is("text") && steeringOf(parser.token.text) === "if" && parser.peek().kind === "(";

function parseIf(parser: Parser, first: Call): If {
  const { depth } = parser;
  const branches: Branch[] = [{ head: first, body: parseBranch(parser) }];
  let otherwise: Statement | undefined;
  while (!otherwise && eatElse(parser)) {
    if (!startsIf(parser)) otherwise = parseStatement(parser);
    else {
      if (branches.length <= LONGEST_NESTED_RUN) parser.descend();
      branches.push({ head: parseCall(parser), body: parseBranch(parser) });
    }
  }
  parser.depth = depth;
  return { kind: "if", start: first.start, end: parser.end, branches, otherwise };
}

function parseTail(parser: Parser): Call {
  parser.count(";");
  if (!parser.is("text") || steeringOf(parser.token.text) !== "while") parser.expected("'while' or 'until'");
  const tail = parseCall(parser);
  endStatement(parser);
  return tail;
}

function parseSteered(parser: Parser, name: string): Partial<Pick<Control, "body" | "otherwise" | "tail">> {
  switch (steeringOf(name)) {
    case "jump":
    case "return":
    case "alias":
      endStatement(parser);
      return {};
    case "definition":
      if (!parser.is("{")) parser.expected("'{' and the function's code");
      return { body: parseWith(parser, "isInSwitch", false) };
    case "once":
    case "catch":
      return { body: parseBranch(parser), otherwise: parseElse(parser) };
    case "case":
      return { body: parseBranch(parser) };
    case "switch":
      return { body: parseWith(parser, "isInSwitch", true) };
    case "do":
      return { body: parseStatement(parser), tail: parseTail(parser) };
    case "repeat":
      return {
        body: parseStatement(parser),
        otherwise: parser.is("else") && !parser.awaitsElse ? parseElse(parser) : undefined,
      };
    default:
      return { body: parseStatement(parser) };
  }
}

/** Reads the statements that a control flow function steers. */
export function parseControl(parser: Parser, head: Call): Statement {
  if (steeringOf(head.name) === "if") return parseIf(parser, head);
  const { body, otherwise, tail } = parseSteered(parser, head.name);
  return { kind: "control", start: head.start, end: parser.end, head, body, otherwise, tail };
}
