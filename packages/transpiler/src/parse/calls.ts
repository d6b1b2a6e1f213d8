import { builtinSignature, parameterAt } from "@b4pjs/runtime/declarations";
import { parseColon, parseExpression, parseTest } from "./expressions.js";
import type { Parser } from "./parser.js";
import { parseStatements } from "./statements.js";
import type { Argument, Call, GroupedTest, Test } from "./syntax.js";

function parseTestArgument(parser: Parser): Test | GroupedTest {
  const after = parser.is("(") ? parser.peek(parser.distanceToClose() + 1).kind : "";
  if (after !== "," && after !== ")" && after !== "end") return parseTest(parser);
  const opener = parser.next();
  parser.descend();
  const inner = parseTestArgument(parser);
  parser.close(")", opener);
  parser.depth--;
  return { kind: "grouped test", start: opener.start, end: parser.end, inner };
}

/** Only statements and comparisons have a grammar of their own as arguments. */
export function parseWrittenArgument(parser: Parser, kind: string | undefined): Argument {
  if (kind === "comparison") return parseTestArgument(parser);
  if (kind !== "statements") return parseExpression(parser);
  const { start } = parser.token;
  const body = parseStatements(parser, "argument");
  return { kind, start, end: Math.max(start, parser.end), body };
}

function parseArguments(parser: Parser, name: string): Argument[] {
  const signature = builtinSignature(name);
  const args: Argument[] = [];
  const opener = parser.next();
  // A call takes twice as much of the compiler's stack as a bracket does.
  parser.descend(2);
  if (!parser.is(")")) {
    do {
      const kind = signature && parameterAt(signature, args.length)?.kind;
      args.push(parser.is(":") ? parseColon(parser) : parseWrittenArgument(parser, kind));
    } while (parser.eat(","));
  }
  parser.close(")", opener, "',' or ')'");
  parser.checkCount("parameters", args, opener.start);
  parser.depth -= 2;
  return args;
}

export function parseCall(parser: Parser): Call {
  const { text: name, start } = parser.next();
  const hasParentheses = parser.is("(");
  const args = hasParentheses ? parseArguments(parser, name) : [];
  const call: Call = { kind: "call", start, end: parser.end, name, args, hasParentheses };
  parser.calls.push(call);
  return call;
}
