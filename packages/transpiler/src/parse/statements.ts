import { CONTROL_FLOW } from "@b4pjs/runtime/library/declare/signature.js";
import { misplaced, notAssignable } from "../diagnostics/catalogue.js";
import { parseAssignment } from "./assignments.js";
import type { Statement } from "./ast.js";
import { parseCall } from "./calls.js";
import { asRowLoop, inlinedStatements, parseControl } from "./control.js";
import { parseStepped } from "./expressions.js";
import { Abandoned, type Parser } from "./parser.js";

type Within = "file" | "block" | "parameter";

const ENDERS: ReadonlySet<string> = new Set(["}", ")", ",", "end"]);
const OPERATORS: ReadonlySet<string> = new Set(["=", "+", "-", "*", "/", "++", "--"]);

/** The semicolon may be left out where nothing else could follow. */
export function endStatement(parser: Parser): void {
  if (!parser.eat(";") && !ENDERS.has(parser.token.kind)) parser.expected("';'");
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
    if (hasPassed && braces <= 0 && (endsStatement || endsBlock || parser.is("broken"))) break;
  }
  parser.next();
  while (parser.is(")") || parser.is(";")) parser.next();
}

export function parseStatements(parser: Parser, within: Within): Statement[] {
  const statements: Statement[] = [];
  const { depth, switchDepth, awaitsElse } = parser;
  const isAtEnd = (): boolean =>
    parser.is("end") || (within === "block" ? parser.is("}") : within === "parameter" && ENDERS.has(parser.token.kind));
  while (!isAtEnd()) {
    const start = parser.index;
    parser.awaitsElse = false;
    try {
      for (const statement of parseStatement(parser)) statements.push(statement);
    } catch (error) {
      // With nothing left to parse, the enclosing brackets would only repeat the complaint.
      if (!(error instanceof Abandoned) || within === "parameter" || (within === "block" && parser.is("end")))
        throw error;
      Object.assign(parser, { depth, switchDepth });
      recover(parser, start);
    }
  }
  parser.awaitsElse = awaitsElse;
  return statements;
}

function parseCallStatement(parser: Parser): readonly Statement[] {
  const { text, at } = parser.token;
  if (OPERATORS.has(parser.peek().kind) && parser.builtin(text)?.chapter !== CONTROL_FLOW) {
    parser.fail(notAssignable("a variable", `A variable's name is followed by brackets: ${text}[].`), at);
  }
  const call = parseCall(parser, true);
  if (call.builtin?.chapter === CONTROL_FLOW) return [parseControl(parser, call)];
  endStatement(parser);
  if (call.name === "exec" && call.args.length === 1) return inlinedStatements(call.args[0]);
  return [asRowLoop(call) ?? { type: "evaluation", at: call.at, expression: call }];
}

function parseOne(parser: Parser): readonly Statement[] {
  const { kind, at } = parser.token;
  if (parser.eat(";")) return [];
  if (kind === "{") {
    const opener = parser.next();
    const body = parseStatements(parser, "block");
    parser.close("}", opener);
    return body;
  }
  if (parser.eat("else")) {
    if (parser.switchDepth === 0) parser.report(misplaced("else", "after if, unless, once, catch or a case"), at, 4);
    parser.eat(":");
    return [{ type: "case", at, test: undefined, body: parseStatement(parser) }];
  }
  if (kind === "text" && parser.peek().kind !== "[") return parseCallStatement(parser);
  if (ENDERS.has(kind)) parser.expected("a statement");
  const isStepped = kind === "++" || kind === "--" || kind === "**";
  const statements = isStepped
    ? [{ type: "evaluation", at, expression: parseStepped(parser) } as const]
    : parseAssignment(parser);
  endStatement(parser);
  return statements;
}

/** Braces only group, so a block is simply its statements. */
export function parseStatement(parser: Parser): Statement[] {
  parser.descend();
  const statements = parseOne(parser);
  parser.depth--;
  return statements as Statement[];
}
