import { completionsAt } from "@b4pjs/editor/completion.js";
import { formatScript } from "@b4pjs/editor/format/format.js";
import { hoverAt } from "@b4pjs/editor/navigation.js";
import { diagnosticsOf } from "@b4pjs/editor/problems.js";
import { Workspace } from "@b4pjs/editor/workspace.js";
import { attempt } from "@b4pjs/runtime/errors/attempt.js";
import { OfficePackage } from "@b4pjs/runtime/formats/xlsx/package.js";
import { Workbook } from "@b4pjs/runtime/formats/xlsx/workbook.js";
import { compile } from "@b4pjs/transpiler/compile.js";
import { mapComment } from "@b4pjs/transpiler/print/print.js";
import { decodedMappings, TraceMap } from "@jridgewell/trace-mapping";
import type { CompletionItem, Diagnostic, Hover } from "vscode-languageserver";
import { SCRIPT_NAME, type Files, type Module } from "../protocol.js";
import { bytesOf, scriptReader } from "./blobs.js";

const FOLDER = "file:///";
const URI = FOLDER + SCRIPT_NAME;

/** The language server's core, for one script and the files beside it. It runs nothing. */
export class LanguageService {
  private files: Files = new Map();
  private filesVersion = 0;
  private readonly workspace = new Workspace({
    file: (uri) => {
      const blob = this.files.get(decodeURIComponent(uri.slice(FOLDER.length)));
      return (
        blob && {
          size: blob.size,
          version: String(this.filesVersion),
          read: (length) => bytesOf(blob.slice(0, length)),
        }
      );
    },
    list: (uri) => (uri === FOLDER ? [...this.files.keys()] : []),
  });

  setFiles(files: Files): void {
    this.files = files;
    this.filesVersion++;
  }

  diagnostics(text: string): Diagnostic[] {
    return diagnosticsOf(this.holding(text).analysisOf(URI), URI);
  }

  completions(text: string, offset: number): CompletionItem[] {
    return completionsAt(this.holding(text), this.workspace.document(URI)!, offset);
  }

  hover(text: string, offset: number): Hover | undefined {
    const analysis = this.holding(text).analysisOf(URI);
    return hoverAt(analysis, analysis.baseOf(URI)! + offset);
  }

  /** Of an .xlsx file. Any other gives none, and so does a damaged one, which the run will report. */
  sheetNames(name: string): string[] {
    const open = (): Workbook => new Workbook(new OfficePackage(name, bytesOf(this.files.get(name)!)));
    return attempt(open)?.sheets.map((sheet) => sheet.name) ?? [];
  }

  format(text: string): string {
    return formatScript(text, { printWidth: 80 });
  }

  /** Undefined if the script has errors. */
  module(text: string): Module | undefined {
    const { code, map } = compile(text, {
      filename: SCRIPT_NAME,
      readFile: scriptReader(this.files),
      sourceMap: { url: "-" },
    });
    if (!code) return undefined;
    const bare = code.slice(0, code.lastIndexOf("//# sourceMappingURL"));
    const lines = decodedMappings(new TraceMap(JSON.stringify(map))).map((segments) => {
      const line = segments.find(([, source]) => source !== undefined && map.sources[source] === SCRIPT_NAME)?.[2];
      return line === undefined ? undefined : line + 1;
    });
    return { code: bare.trimEnd(), lines, download: bare + mapComment(map) };
  }

  private holding(text: string): Workspace {
    if (this.workspace.document(URI)?.getText() !== text) this.workspace.open(URI, text);
    return this.workspace;
  }
}
