import { usageOf } from "@b4pjs/runtime/library/declare/usage.js";
import { OPTION_WORDS } from "@b4pjs/runtime/library/option-words.js";
import { builtinNames, builtinSignature } from "@b4pjs/runtime/library/signatures.js";
import { SYSTEM_VARIABLES } from "@b4pjs/runtime/variables/system-names.js";
import { spelled } from "@b4pjs/transpiler/parse/spelling.js";
import { CompletionItemKind as Kind, type CompletionItem } from "vscode-languageserver-types";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { cursorAt, finished, parameterOf, type Cursor, type Frame } from "./cursor.js";
import { beside, type Workspace } from "./workspace.js";

interface Offer extends Pick<CompletionItem, "label" | "kind" | "detail" | "data"> {
  readonly text: string;
}

const PLACEHOLDER = "being typed";
const NAMES_A_PATH = /\b(files?|paths?|director(y|ies)|archive)\b/;

const written = (name: string, { quote }: Cursor): string =>
  quote === "'" && !/['&*?,\r\n]|^[<>.]/.test(name) ? `'${name}'` : spelled(name, quote !== undefined);

/** The headers and tables that are known at the cursor. */
function tableOffers(workspace: Workspace, document: TextDocument, cursor: Cursor, frame: Frame): Offer[] {
  const analysis = workspace.analysisWith(
    document.uri,
    finished(document.getText(), cursor, PLACEHOLDER),
    cursor.start,
  );
  const at = (analysis.baseOf(document.uri) ?? NaN) + cursor.start;
  const { sightings } = analysis.survey;
  const here = sightings.find((one) => one.at === at);
  const columns =
    here?.role === "header" ? here.fact.columns.filter(({ name }) => name !== PLACEHOLDER && name !== "") : [];
  const mayNameTable = frame.kind === "cells" ? frame.commas === 0 && !frame.hasColon : here?.role === "table";
  const earlier = workspace.latest(analysis.root).survey.sightings;
  const made = [...earlier, ...sightings].filter((one) => one.isMade && one.at !== at).map(({ name }) => name);
  const suffix = frame.kind === "cells" ? ":" : "";
  return [
    ...columns.map(({ name, samples }) => ({
      label: name,
      kind: Kind.Field,
      detail: samples?.filter(Boolean).join(", ").slice(0, 80),
      text: written(name, cursor),
    })),
    ...[...new Set(mayNameTable ? (here?.others ?? made) : [])].map((name) => ({
      label: name,
      kind: Kind.Struct,
      detail: "table",
      text: written(name, cursor) + suffix,
    })),
  ];
}

function pathOffers(workspace: Workspace, uri: string, typed: string): Offer[] {
  const [folder] = /^.*[/\\]|/.exec(typed)!;
  const folderUri = beside(workspace.rootOf(uri), folder || "./");
  const names = folderUri === undefined ? [] : workspace.host.list(folderUri).filter((name) => !name.startsWith("."));
  return names.map((name) => ({
    label: folder + name,
    kind: name.endsWith("/") ? Kind.Folder : Kind.File,
    text: spelled(folder + name, true),
  }));
}

/** Functions and variables: those of this text as it stands, and those of the other files as they were last read. */
function nameOffers(workspace: Workspace, uri: string, { tokens, start, isAtStatement }: Cursor): Offer[] {
  const variables = new Set(SYSTEM_VARIABLES);
  const functions = new Set<string>();
  tokens.forEach(({ kind, text, start: at }, index) => {
    if (kind !== "text" || at === start) return;
    if (tokens[index + 1].kind === "[") variables.add(text);
    else if (tokens[index + 1].kind === "(" && builtinSignature(text)?.steers === "definition")
      functions.add(tokens[index + 2].text);
  });
  const { program, hostFunctions } = workspace.latest(workspace.rootOf(uri)).survey;
  for (const name of hostFunctions.keys()) functions.add(name);
  for (const { kind, heading, bindings } of program?.units ?? []) {
    if (heading) functions.add(heading.name);
    for (const { name } of heading?.parameters ?? []) variables.add(name);
    if (kind === "include" || (kind === "main" && workspace.rootOf(uri) !== uri))
      for (const name of bindings.keys()) variables.add(name);
  }
  const builtins = builtinNames()
    .map((name) => builtinSignature(name)!)
    .filter(({ functionOnly, returns }) => (isAtStatement ? !functionOnly : returns !== "nothing"));
  return [
    ...[...variables].map((name) => ({ label: `${name}[]`, kind: Kind.Variable, text: `${spelled(name)}[]` })),
    ...[...functions].map((name) => ({ label: name, kind: Kind.Function, text: name })),
    ...builtins.map((one) => ({
      label: one.name,
      kind: one.steers ? Kind.Keyword : Kind.Function,
      detail: usageOf(one),
      data: one.name,
      text: one.name,
    })),
  ];
}

function offersAt(workspace: Workspace, document: TextDocument, cursor: Cursor, typed: string): Offer[] {
  const frame = cursor.frames.findLast(({ kind }) => kind !== "set" && kind !== "group")!;
  const parameter = frame.kind === "call" ? parameterOf(frame) : undefined;
  let offers: Offer[] = [];
  if (frame.kind === "cells" && frame.commas !== 1) offers = tableOffers(workspace, document, cursor, frame);
  else if (parameter?.kind === "input") {
    const { words } = OPTION_WORDS.get(`${frame.signature!.name}:${parameter.name}`) ?? {};
    if (words)
      offers = words
        .filter(Boolean)
        .map((word) => ({ label: word, kind: Kind.EnumMember, text: written(word, cursor) }));
    else if (NAMES_A_PATH.test(parameter.name) || (frame.signature!.loads && frame.commas === 0))
      offers = pathOffers(workspace, document.uri, typed);
    else if (frame.signature!.effects?.includes("reads tables") || frame.signature!.steers?.startsWith("table")) {
      offers = tableOffers(workspace, document, cursor, frame);
    }
  }
  if (cursor.quote) return offers;
  // A thousand functions would bury the few names that belong here.
  const names = nameOffers(workspace, document.uri, cursor);
  return offers.concat(offers.length > 0 ? names.filter(({ kind }) => kind === Kind.Variable) : names);
}

export function completionsAt(workspace: Workspace, document: TextDocument, offset: number): CompletionItem[] {
  const text = document.getText();
  const cursor = cursorAt(text, offset);
  if (cursor.isInComment) return [];
  const { start, quote = "" } = cursor;
  const typed = text.slice(start + quote.length, offset);
  const end = quote && text[offset] === quote ? offset + 1 : offset;
  const range = { start: document.positionAt(start), end: document.positionAt(end) };
  const initial = typed.slice(0, 1).toLowerCase();
  const offers = offersAt(workspace, document, cursor, typed).filter(({ label }) =>
    label.toLowerCase().includes(initial),
  );
  return offers.map(({ text: newText, ...item }, index) => ({
    ...item,
    filterText: quote + item.label,
    sortText: String(index).padStart(5, "0"),
    textEdit: { range, newText },
  }));
}
