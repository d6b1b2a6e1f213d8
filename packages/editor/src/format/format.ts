import { diagnosticError, Diagnostics } from "@b4pjs/transpiler/diagnostics/diagnostics.js";
import { Sources } from "@b4pjs/transpiler/diagnostics/sources.js";
import { tokenize } from "@b4pjs/transpiler/parse/lexer.js";
import { parseProgram } from "@b4pjs/transpiler/parse/parse.js";
import type { SourceTree } from "@b4pjs/transpiler/parse/syntax.js";
import { builders, printer } from "prettier/doc";
import { layOutStatement } from "./layout.js";
import { TokenStream, type Doc } from "./token-stream.js";

export interface Layout {
  readonly printWidth: number;
  readonly tabWidth: number;
  readonly useTabs: boolean;
}

export const DEFAULT_LAYOUT: Layout = { printWidth: 120, tabWidth: 4, useTabs: false };

/** Throws the first syntax error as a `B4PError`. */
export function parseForLayout(text: string, filename: string): SourceTree {
  const sources = new Sources();
  sources.add(filename, text);
  const diagnostics = new Diagnostics(sources);
  const tree = parseProgram(text, 0, diagnostics.report.bind(diagnostics));
  if (diagnostics.hasErrors) throw diagnosticError(diagnostics.all()[0]);
  return tree;
}

/** All that the parser sees of a text, and its comments. The colon after `else` makes no difference. */
function essenceOf(text: string): string {
  const { tokens, comments } = tokenize(text, 0, () => {});
  const meant = tokens.filter(({ kind }, index) => kind !== ":" || tokens[index - 1]?.kind !== "else");
  return JSON.stringify([meant.map(({ kind, text }) => [kind, text]), comments.map(({ text }) => text.trimEnd())]);
}

/** Lays out a parsed text whose lines end in LF. */
export function layOutProgram(text: string, { root, comments }: SourceTree, layout: Layout): string {
  const tokens = new TokenStream(text, tokenize(text, 0, () => {}).tokens, comments);
  const print = (doc: Doc): string => printer.printDocToString(doc, layout).formatted;
  let result = "";
  for (const statement of root) {
    const start = tokens.offset;
    const gap = statement.kind === "empty" ? tokens.gap("") : tokens.statementGap(builders.hardline);
    const before = gap === "" ? "" : print(gap).replace(/[ \t]+$/, "");
    const printed = print(layOutStatement(statement, tokens));
    const original = text.slice(start, tokens.offset).trim();
    // Where a string with quotes in it ends depends on the rest of its line. Such a statement may have to stay as it is.
    result += before + (essenceOf(printed) === essenceOf(original) ? printed : original);
  }
  result += print([tokens.dangling(), tokens.gap(builders.hardline)]);
  return essenceOf(result) === essenceOf(text) ? result : text;
}

/** Formats a script, and keeps its byte-order mark and its kind of line end. A syntax error is thrown as a `B4PError`. */
export function formatScript(script: string, layout: Partial<Layout> = {}, filename = "program.b4p"): string {
  const [mark] = /^\ufeff*/.exec(script)!;
  const text = script.slice(mark.length).replace(/\r\n?/g, "\n");
  const formatted = layOutProgram(text, parseForLayout(text, filename), { ...DEFAULT_LAYOUT, ...layout });
  return mark + formatted.replaceAll("\n", /\r\n?|\n/.exec(script)?.[0] ?? "\n");
}
