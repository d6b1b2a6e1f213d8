import { notAssignable } from "../diagnostics/catalogue.js";
import { parseAssignment } from "./assignments.js";
import { parseCall } from "./calls.js";
import { isControlFlow, parseControl } from "./control.js";
import { parseStepped, STEPS } from "./expressions.js";
import { Abandoned, type Parser } from "./parser.js";
import type { Statement } from "./syntax.js";

type Within = "file" | "block" | "argument";

const ENDERS: ReadonlySet<string> = new Set(["}", ")", ",", "end"]);
const OPERATORS: ReadonlySet<string> = new Set(["=", "+", "-", "*", "/", "++", "--"]);

/** The semicolon may be left out where nothing else could follow. Gives the statement's end. */
export function endStatement(parser: Parser): number {
  if (!parser.eat(";") && !ENDERS.has(parser.token.kind)) parser.missingSemicolon();
  return parser.end;
}

/** Skips the statement that begins at `start`, so that the errors after it are found too. */
function recover(parser: Parser, start: number): void {
  const failedAt = parser.index;
  let braces = 0;
  let parentheses = 0;
  for (parser.moveTo(start); !parser.is("end"); parser.next()) {
    const hasPassed = parser.index >= failedAt;
    if (parser.is("(")) parentheses++;
    if (parser.is(")")) parentheses--;
    if (parser.is("{")) braces++;
    if (parser.is("}") && --braces < 0 && hasPassed && parser.index > start) return;
    const endsBlock = parser.is("}") && !/^[,;)\]}]$/.test(parser.peek().kind);
    // A semicolon in parentheses does not end the statement, unless they are never closed.
    const endsStatement = parser.is(";") && (parentheses <= 0 || !parser.closesSoon());
    const isOver = (endsStatement || endsBlock) && (parser.peek().kind !== "else" || parser.isInSwitch);
    if (hasPassed && braces <= 0 && (isOver || parser.is("broken"))) break;
  }
  parser.next();
  while (parser.is(")") || parser.is(";")) parser.next();
}

export function parseStatements(parser: Parser, within: Within): Statement[] {
  const statements: Statement[] = [];
  const { depth, isInSwitch, awaitsElse } = parser;
  const isAtEnd = (): boolean =>
    parser.is("end") || (within === "block" ? parser.is("}") : within === "argument" && ENDERS.has(parser.token.kind));
  while (!isAtEnd()) {
    const { index, token } = parser;
    parser.awaitsElse = false;
    try {
      statements.push(parseStatement(parser));
    } catch (error) {
      // With nothing left to parse, the enclosing brackets would only repeat the complaint.
      if (!(error instanceof Abandoned) || within === "argument" || (within === "block" && parser.is("end")))
        throw error;
      Object.assign(parser, { depth, isInSwitch });
      recover(parser, index);
      statements.push({ kind: "broken", start: token.start, end: parser.end });
    }
  }
  parser.awaitsElse = awaitsElse;
  return statements;
}

function parseCallStatement(parser: Parser): Statement {
  const { text, start } = parser.token;
  if (isControlFlow(text)) return parseControl(parser, parseCall(parser));
  if (OPERATORS.has(parser.peek().kind)) {
    parser.fail(
      notAssignable("a variable", parser.spellingHint ?? `A variable's name is followed by brackets: ${text}[].`),
      start,
    );
  }
  const expression = parseCall(parser);
  return { kind: "evaluation", start, end: endStatement(parser), expression };
}

function parseOne(parser: Parser): Statement {
  const { kind, start } = (parser.first = parser.token);
  if (parser.eat(";")) return { kind: "empty", start, end: parser.end };
  if (kind === "{") {
    const opener = parser.next();
    const body = parseStatements(parser, "block");
    parser.close("}", opener);
    return { kind: "block", start, end: parser.end, body };
  }
  if (parser.eat("else")) {
    parser.eat(":");
    const body = parseStatement(parser);
    return { kind: "else", start, end: parser.end, body };
  }
  if (kind === "text" && parser.peek().kind !== "[") return parseCallStatement(parser);
  if (ENDERS.has(kind)) parser.expected("a statement");
  if (!STEPS.has(kind)) return parseAssignment(parser);
  const expression = parseStepped(parser);
  return { kind: "evaluation", start, end: endStatement(parser), expression };
}

export function parseStatement(parser: Parser): Statement {
  parser.descend();
  const statement = parseOne(parser);
  parser.depth--;
  return statement;
}
