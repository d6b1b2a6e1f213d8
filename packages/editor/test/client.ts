// An editor, as far as the tests need one.
import { spawn } from "node:child_process";
import { pathToFileURL } from "node:url";
import { createMessageConnection, type Diagnostic, type TextEdit } from "vscode-languageserver/node.js";
import { TextDocument } from "vscode-languageserver-textdocument";
import { CLI, until, type Project } from "../../cli/test/project.js";

export async function startEditor(project: Project) {
  const server = spawn(process.execPath, [CLI, "lsp", "--stdio"], { stdio: ["pipe", "pipe", "inherit"] });
  const ended = new Promise((resolve) => server.on("close", resolve));
  const connection = createMessageConnection(server.stdout, server.stdin);
  const diagnostics = new Map<string, Diagnostic[]>();
  connection.onNotification(
    "textDocument/publishDiagnostics",
    (sent) => void diagnostics.set(sent.uri, sent.diagnostics),
  );
  connection.listen();
  const { capabilities } = await connection.sendRequest("initialize", {
    processId: process.pid,
    rootUri: null,
    capabilities: {},
  });
  const uriOf = (name: string) => pathToFileURL(project.path(name)).href;

  /** A `|` in the text marks the cursor. */
  function open(marked: string, name = "main.b4p") {
    const uri = uriOf(name);
    const text = marked.replace("|", "");
    const document = TextDocument.create(uri, "b4p", 1, text);
    diagnostics.delete(uri);
    void connection.sendNotification("textDocument/didOpen", {
      textDocument: { uri, languageId: "b4p", version: 1, text },
    });
    const position = document.positionAt(Math.max(0, marked.indexOf("|")));
    return {
      uri,
      position,
      ask: (method: string, more = {}) =>
        connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, position, ...more }),
      tell: (method: string, more = {}) =>
        connection.sendNotification(`textDocument/${method}`, { textDocument: { uri, version: 2 }, ...more }),
      edited: (edits: TextEdit[]) => TextDocument.applyEdits(document, edits),
      /** Waits for diagnostics with these codes. */
      async shows(...codes: string[]) {
        await until(
          () =>
            diagnostics
              .get(uri)
              ?.map(({ code }) => code)
              .join() === codes.join(),
          () => `${codes}, with ${JSON.stringify(diagnostics.get(uri))}`,
        );
        return diagnostics.get(uri)!;
      },
    };
  }

  async function stop() {
    await connection.sendRequest("shutdown");
    await connection.sendNotification("exit");
    return ended;
  }
  return { connection, capabilities, uriOf, open, stop };
}
