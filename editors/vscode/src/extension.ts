import path from "node:path";
import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node.js";

let client: LanguageClient | undefined;

/** The path of the script in the editor, which is saved first. */
async function savedScript(uri = vscode.window.activeTextEditor?.document.uri): Promise<string | undefined> {
  const isScript = uri && (await vscode.workspace.openTextDocument(uri)).languageId === "b4p";
  const saved = isScript ? await vscode.workspace.save(uri) : undefined;
  if (!saved) void vscode.window.showErrorMessage("Open a B4P script, and save it.");
  return saved?.fsPath;
}

async function run(cli: string, uri: vscode.Uri | undefined): Promise<void> {
  const script = await savedScript(uri);
  if (!script) return;
  // No shell stands between, so no character of a path has a meaning.
  const execution = new vscode.ProcessExecution("node", [cli, "run", script], { cwd: path.dirname(script) });
  await vscode.tasks.executeTask(
    new vscode.Task({ type: "process" }, vscode.TaskScope.Workspace, path.basename(script), "B4P", execution),
  );
}

/** A script runs as JavaScript with a source map, so VS Code's own Node debugger does the work. */
async function asNodeLaunch(
  cli: string,
  given: vscode.DebugConfiguration,
): Promise<vscode.DebugConfiguration | undefined> {
  const script: string | undefined = given.program ?? (await savedScript());
  if (!script) return undefined;
  return {
    console: "integratedTerminal",
    cwd: path.dirname(script.replace("${file}", "${fileDirname}/_")),
    skipFiles: ["<node_internals>/**", `${path.dirname(cli).replaceAll("\\", "/")}/**`],
    ...given,
    name: given.name ?? path.basename(script),
    type: "node",
    request: "launch",
    program: cli,
    args: ["run", script, ...(given.args ?? [])],
    // The compiled script is in no file, so its map has to be read as it starts.
    pauseForSourceMap: true,
    resolveSourceMapLocations: null,
    outFiles: [],
  };
}

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const cli =
    vscode.workspace.getConfiguration("b4p").get<string>("cliPath") || context.asAbsolutePath("b4pjs/dist/cli.js");
  context.subscriptions.push(
    vscode.commands.registerCommand("b4p.run", (uri?: vscode.Uri) => run(cli, uri)),
    vscode.debug.registerDebugConfigurationProvider("b4p", {
      resolveDebugConfiguration: (_, given) => asNodeLaunch(cli, given),
    }),
  );
  // VS Code's own Node runs the server, so editing needs no other.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: "1" };
  const server = { command: process.execPath, args: [cli, "lsp", "--stdio"], options: { env } };
  const documentSelector = ["file", "untitled"].map((scheme) => ({ scheme, language: "b4p" }));
  client = new LanguageClient("b4p", "B4P", server, { documentSelector });
  await client.start();
}

export const deactivate = (): Promise<void> | undefined => client?.stop();
