// The names of one file: as a list, and as colours.

import { builtinSignature } from "@b4pjs/runtime/library/signatures.js";
import type { Extent } from "@b4pjs/transpiler/parse/syntax.js";
import { walkSyntax } from "@b4pjs/transpiler/parse/walk.js";
import { SemanticTokensBuilder, SymbolKind, type DocumentSymbol, type SemanticTokens } from "vscode-languageserver";
import { occurrencesIn, type Occurrence } from "./occurrences.js";
import type { Analysis } from "./workspace.js";

const TOKEN_TYPES = {
  variable: "variable",
  parameter: "parameter",
  function: "function",
  "built-in": "function",
  table: "struct",
  header: "property",
};
const SYMBOL_KINDS: Partial<Record<Occurrence["kind"], SymbolKind>> = {
  function: SymbolKind.Function,
  table: SymbolKind.Struct,
  variable: SymbolKind.Variable,
};

export const LEGEND = {
  tokenTypes: [...new Set(Object.values(TOKEN_TYPES)), "keyword"],
  tokenModifiers: ["defaultLibrary"],
};

function writtenIn(analysis: Analysis, uri: string): Occurrence[] {
  const { sources } = analysis.survey;
  const base = analysis.baseOf(uri);
  return occurrencesIn(analysis.survey).filter(
    ({ isWritten, start }) => isWritten && sources.locate(start).file.base === base,
  );
}

/** The functions, with the tables and variables that each makes first, and those that the rest of the file makes. */
export function outlineOf(analysis: Analysis, uri: string): DocumentSymbol[] {
  const definitions = new Map<number, Extent>();
  walkSyntax(
    analysis.survey.trees.flatMap(({ root }) => root),
    (node) => {
      if (node.kind === "control" && builtinSignature(node.head.name)?.steers === "definition")
        definitions.set(node.head.args[0]?.start, node);
    },
  );
  const file = { end: Infinity, symbols: [] as DocumentSymbol[], seen: new Set<string>() };
  let scope = file;
  for (const occurrence of writtenIn(analysis, uri)) {
    const { name, start, defines } = occurrence;
    const kind = SYMBOL_KINDS[occurrence.kind];
    if (start >= scope.end) scope = file;
    if (!defines || !kind || name.trim() === "" || scope.seen.has(`${kind} ${name}`)) continue;
    scope.seen.add(`${kind} ${name}`);
    const whole = definitions.get(start);
    const children: DocumentSymbol[] = [];
    const [range, selectionRange] = [whole ?? occurrence, occurrence].map(
      (extent) => analysis.locationOf(extent).range,
    );
    scope.symbols.push({ name, kind, range, selectionRange, children });
    if (whole && scope === file) scope = { end: whole.end, symbols: children, seen: new Set() };
  }
  return file.symbols;
}

export function semanticTokensOf(analysis: Analysis, uri: string): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  let reached = 0;
  for (const occurrence of writtenIn(analysis, uri)) {
    const { kind, name, start, end } = occurrence;
    const signature = kind === "built-in" ? builtinSignature(name) : undefined;
    if (start < reached || (kind === "built-in" && !signature)) continue;
    reached = end;
    const { line, character } = analysis.locationOf(occurrence).range.start;
    const type = LEGEND.tokenTypes.indexOf(signature?.steers ? "keyword" : TOKEN_TYPES[kind]);
    builder.push(line, character, end - start, type, signature && !signature.steers ? 1 : 0);
  }
  return { data: builder.build().data };
}
