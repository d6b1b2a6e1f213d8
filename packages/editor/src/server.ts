// The language server, `b4pjs/editor`. It needs nothing of Node: the caller brings the connection and the files.

import { B4PError } from "@b4pjs/runtime/errors/error.js";
import { builtinSignature } from "@b4pjs/runtime/library/signatures.js";
import { VERSION } from "@b4pjs/runtime/run/version.js";
import {
  CodeActionKind,
  TextDocumentSyncKind,
  type Connection,
  type ServerCapabilities,
  type TextDocumentPositionParams,
  type TextEdit,
} from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { completionsAt } from "./completion.js";
import { formatScript } from "./format/format.js";
import type { EditorHost } from "./host.js";
import { definitionAt, hoverAt, referencesAt } from "./navigation.js";
import { prepareRenameAt, renameAt } from "./rename.js";
import { LEGEND, outlineOf, semanticTokensOf } from "./outline.js";
import { diagnosticsOf, quickFixesOf } from "./problems.js";
import { describeBuiltin } from "./reference.js";
import { signatureHelpAt } from "./signature-help.js";
import { Workspace, type Analysis } from "./workspace.js";

export type { EditorHost, HostFile } from "./host.js";

/** Long enough for the completion that a key press asks for to go first. */
const PAUSE_MILLISECONDS = 30;
/** Not every editor watches files, so the server looks at those that the scripts name. */
const POLL_MILLISECONDS = 1000;

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: TextDocumentSyncKind.Incremental,
  completionProvider: { triggerCharacters: ["[", ":", '"', "'", "/"], resolveProvider: true },
  signatureHelpProvider: { triggerCharacters: ["(", ","] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
  documentSymbolProvider: true,
  semanticTokensProvider: { legend: LEGEND, full: true },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  documentFormattingProvider: true,
};

async function formatting(document: TextDocument, host: EditorHost): Promise<TextEdit[]> {
  const layout = await host.layout?.(document.uri);
  const text = document.getText();
  try {
    const newText = formatScript(text, layout);
    return newText === text
      ? []
      : [{ range: { start: document.positionAt(0), end: document.positionAt(text.length) }, newText }];
  } catch (error) {
    if (error instanceof B4PError) return [];
    throw error;
  }
}

/** Gives a function that puts the next diagnostics off for a moment. */
function keepDiagnosticsCurrent(connection: Connection, workspace: Workspace): () => void {
  const published = new Map<string, Analysis>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  function publish(): void {
    for (const uri of workspace.uris) {
      try {
        const analysis = workspace.analysisOf(uri);
        if (published.get(uri) === analysis) continue;
        published.set(uri, analysis);
        void connection.sendDiagnostics({ uri, diagnostics: diagnosticsOf(analysis, uri) });
      } catch (error) {
        // A file may vanish while it is read. That must not end the server.
        connection.console.error(`${uri}: ${error}`);
      }
    }
    schedule(POLL_MILLISECONDS);
  }
  function schedule(milliseconds = PAUSE_MILLISECONDS): void {
    clearTimeout(timer);
    if (workspace.uris.length > 0) timer = setTimeout(publish, milliseconds);
  }
  connection.onDidOpenTextDocument(({ textDocument: { uri, text } }) => {
    workspace.open(uri, text);
    schedule();
  });
  connection.onDidChangeTextDocument(({ textDocument: { uri }, contentChanges }) => {
    workspace.change(uri, contentChanges);
    schedule();
  });
  connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
    workspace.close(uri);
    published.delete(uri);
    void connection.sendDiagnostics({ uri, diagnostics: [] });
    schedule();
  });
  connection.onShutdown(() => clearTimeout(timer));
  return schedule;
}

/** Answers an editor until it leaves. It reads scripts and the start of their data files, and runs nothing. */
export function serve(connection: Connection, host: EditorHost): void {
  const workspace = new Workspace(host);
  const inDocument =
    <Result>(answer: (workspace: Workspace, document: TextDocument, offset: number) => Result) =>
    ({ textDocument, position }: TextDocumentPositionParams): Result | undefined => {
      const document = workspace.document(textDocument.uri);
      return document && answer(workspace, document, document.offsetAt(position));
    };
  const inScript = <Result>(
    answer: (analysis: Analysis, offset: number) => Result,
  ): ((place: TextDocumentPositionParams) => Result | undefined) =>
    inDocument((_, { uri }, offset) => {
      const analysis = workspace.analysisOf(uri);
      return answer(analysis, (analysis.baseOf(uri) ?? NaN) + offset);
    });

  connection.onInitialize(() => ({ capabilities: CAPABILITIES, serverInfo: { name: "b4pjs", version: VERSION } }));
  const postponeDiagnostics = keepDiagnosticsCurrent(connection, workspace);
  connection.onCompletion((place) => {
    const items = inDocument(completionsAt)(place);
    // They may be due by now, and would hold up this answer.
    postponeDiagnostics();
    return items;
  });
  connection.onCompletionResolve((item) => {
    const signature = builtinSignature(String(item.data));
    return signature ? { ...item, documentation: describeBuiltin(signature) } : item;
  });
  connection.onSignatureHelp(inDocument(signatureHelpAt));
  connection.onHover(inScript(hoverAt));
  connection.onDefinition(inScript(definitionAt));
  connection.onReferences((asked) =>
    inScript((analysis, offset) => referencesAt(analysis, offset, asked.context.includeDeclaration))(asked),
  );
  connection.onPrepareRename(inScript(prepareRenameAt));
  connection.onRenameRequest((asked) =>
    inScript((analysis, offset) => renameAt(analysis, offset, asked.newName))(asked),
  );
  connection.onDocumentSymbol(({ textDocument: { uri } }) => outlineOf(workspace.analysisOf(uri), uri));
  connection.languages.semanticTokens.on(({ textDocument: { uri } }) =>
    semanticTokensOf(workspace.analysisOf(uri), uri),
  );
  connection.onCodeAction(({ textDocument: { uri }, range }) => quickFixesOf(workspace.analysisOf(uri), uri, range));
  connection.onDocumentFormatting(({ textDocument: { uri } }) => {
    const document = workspace.document(uri);
    return document && formatting(document, host);
  });
  connection.listen();
}
