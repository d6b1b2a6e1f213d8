import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { serve, type EditorHost } from "@b4pjs/editor/server.js";
import { createConnection } from "vscode-languageserver/node.js";
import { dataFile } from "./data-files.js";
import { configuredLayout } from "./layout.js";

/** Undefined where the URI names no file, or the system refuses. */
function onDisk<Result>(uri: string, use: (path: string) => Result): Result | undefined {
  try {
    return use(fileURLToPath(uri));
  } catch {
    return undefined;
  }
}

const host: EditorHost = {
  file: (uri) => onDisk(uri, dataFile),
  list: (uri) =>
    onDisk(uri, (path) =>
      fs.readdirSync(path, { withFileTypes: true }).map((entry) => entry.name + (entry.isDirectory() ? "/" : "")),
    ) ?? [],
  layout: async (uri) => onDisk(uri, configuredLayout) ?? {},
};

export const lspCommand = (): void => serve(createConnection(process.stdin, process.stdout), host);
