import type { PieceKind } from "@b4pjs/runtime/declarations";
import { parseWrittenArgument } from "./calls.js";
import { tokenize, type Report, type Token } from "./lexer.js";
import { Abandoned, Parser } from "./parser.js";
import { parseStatements } from "./statements.js";
import type { Argument, SourceTree } from "./syntax.js";

/** Parses a file. It reports each error and goes on with the next statement, so there is always a tree. */
export function parseProgram(text: string, base: number, report: Report): SourceTree {
  const { tokens, comments } = tokenize(text, base, report);
  const parser = new Parser(tokens, report, (start, end) => text.slice(start - base, end - base));
  return { root: parseStatements(parser, "file"), comments, calls: parser.calls };
}

/** Parses the text of a code string. `limit` keeps the offsets of decoded text inside the string that holds it. */
export function parseCodeString(
  text: string,
  kind: PieceKind,
  base: number,
  report: Report,
  limit = Infinity,
): SourceTree<Argument> | undefined {
  const { tokens, comments } = tokenize(text, base, (error, at) => report(error, Math.min(at, limit)));
  const clamp = (token: Token): Token => (token.start > limit ? { ...token, start: limit, end: limit } : token);
  const parser = new Parser(tokens.map(clamp), report, (start, end) => text.slice(start - base, end - base));
  try {
    const root = parseWrittenArgument(parser, kind);
    parser.count(";");
    if (!parser.is("end")) parser.expected("the end of the code");
    return { root, comments, calls: parser.calls };
  } catch (error) {
    if (error instanceof Abandoned) return undefined;
    throw error;
  }
}
