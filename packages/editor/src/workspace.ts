import { decodeText } from "@b4pjs/runtime/formats/decode.js";
import type { FirstRows } from "@b4pjs/transpiler/analyze/tables/steps.js";
import type { History, Peek } from "@b4pjs/transpiler/analyze/tables/table-flow.js";
import { survey, type Survey } from "@b4pjs/transpiler/lint/check.js";
import { firstRows } from "@b4pjs/transpiler/lint/first-rows.js";
import type { Extent } from "@b4pjs/transpiler/parse/syntax.js";
import { PROJECT_FILE, type ProjectFile } from "@b4pjs/transpiler/project-file.js";
import type { Location, Position, TextDocumentContentChangeEvent } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { EditorHost } from "./host.js";

/** Editors differ in which characters of a URI they escape. */
function keyOf(uri: string): string {
  const plain = uri.replace(/(%[\da-f]{2})+/gi, (escaped) => new URLSearchParams(`_=${escaped}`).get("_")!);
  return plain.replace(/^file:\/\/\/[A-Z]:/, (drive) => drive.toLowerCase());
}

/** The URI of a path that a script names. Undefined for a script that is in no folder. */
export function beside(script: string, path: string): string | undefined {
  const escaped = path
    .replace(/\p{Cs}/gu, "")
    .replace(/^\w:/, "/$&")
    .split(/[/\\]/)
    .map(encodeURIComponent)
    .join("/");
  // Two slashes would name another computer.
  return !escaped.startsWith("//") && URL.canParse(escaped, script) ? new URL(escaped, script).href : undefined;
}

function nearestProjectFile(script: string, textOf: (uri: string) => string | undefined): ProjectFile | undefined {
  for (let uri = beside(script, PROJECT_FILE), below; uri && uri !== below;) {
    const text = textOf(uri);
    if (text !== undefined) return { name: PROJECT_FILE, text };
    [below, uri] = [uri, beside(uri, `../${PROJECT_FILE}`)];
  }
  return undefined;
}

/** The start of the last statement of a survey that `text` still has in its place, before `offset`. */
function resumableAt({ sources, trees, program }: Survey, text: string, offset: number): number {
  // What a `catch` covers is one statement to the analysis.
  if (!program || program.root.body.some(({ kind }) => kind === "try")) return 0;
  const surveyed = sources.files[0].text;
  let same = 0;
  while (same < offset && text.charCodeAt(same) === surveyed.charCodeAt(same)) same++;
  return trees[0].root.findLast(({ start }) => start < same)?.start ?? 0;
}

/** A survey of one main script, with the way between its offsets and the editor's positions. */
export class Analysis {
  /** The URI of each of its source files. */
  readonly uris: readonly string[];

  constructor(
    readonly root: string,
    readonly survey: Survey,
    /** The version of every file that it has read or looked for. */
    readonly versions: ReadonlyMap<string, string | undefined>,
    asOpened: (uri: string) => string,
  ) {
    this.uris = survey.sources.files.map(({ name }, index) => (index === 0 ? root : asOpened(beside(root, name)!)));
  }

  /** Where a file's offsets start; undefined if it is not part of this script. */
  baseOf(uri: string): number | undefined {
    return this.survey.sources.files[this.uris.indexOf(uri)]?.base;
  }

  locationOf({ start, end }: Extent): Location {
    const { sources } = this.survey;
    const { file } = sources.locate(start);
    const position = (offset: number): Position => {
      const { line, column } = sources.locate(Math.min(offset, file.base + file.text.length));
      return { line: line - 1, character: column };
    };
    return { uri: this.uris[sources.files.indexOf(file)], range: { start: position(start), end: position(end) } };
  }
}

/** The open scripts, and what is known of them and of the files that they name. */
export class Workspace {
  private readonly documents = new Map<string, TextDocument>();
  private readonly analyses = new Map<string, Analysis>();
  private readonly rows = new Map<string, { version: string; first: FirstRows | undefined }>();
  private edits = 0;
  private readonly editedAt = new Map<string, number>();

  constructor(readonly host: EditorHost) {}

  open(uri: string, text: string): void {
    this.documents.set(keyOf(uri), TextDocument.create(uri, "b4p", 0, text));
    this.editedAt.set(keyOf(uri), ++this.edits);
  }

  change(uri: string, changes: TextDocumentContentChangeEvent[]): void {
    const document = this.document(uri);
    if (document) TextDocument.update(document, changes, document.version + 1);
    this.editedAt.set(keyOf(uri), ++this.edits);
  }

  close(uri: string): void {
    this.documents.delete(keyOf(uri));
    this.analyses.delete(uri);
    if (this.documents.size === 0) this.rows.clear();
  }

  document(uri: string): TextDocument | undefined {
    return this.documents.get(keyOf(uri));
  }

  get uris(): string[] {
    return [...this.documents.values()].map(({ uri }) => uri);
  }

  /** A file that another open script includes is seen as part of that one. */
  rootOf(uri: string): string {
    const includes = (root: string, other: string): boolean => root !== other && this.latest(root).uris.includes(other);
    const includers = this.uris.filter((root) => includes(root, uri) && !includes(uri, root));
    return includers.find((root) => !includers.some((other) => includes(other, root))) ?? uri;
  }

  /** Up to date with every edit and every file on disk. */
  analysisOf(uri: string): Analysis {
    for (const other of this.uris) if (other !== uri) this.refresh(other);
    return this.refresh(this.rootOf(uri));
  }

  /** As it was last worked out, for what may lag behind the text. */
  latest(uri: string): Analysis {
    return this.analyses.get(uri) ?? this.refresh(uri);
  }

  /**
   * An analysis in which one script has another text, which ends soon after `offset`. Where it can, it goes on from what
   * the last analysis knew, and reads only the statements that have changed since.
   */
  analysisWith(uri: string, text: string, offset: number): Analysis {
    const root = this.rootOf(uri);
    const { survey } = this.latest(root);
    const start = root === uri ? resumableAt(survey, text, offset) : 0;
    if (start > 0) {
      const earlier = survey.history.filter(([at]) => at < start);
      const rest = this.analyze(root, { uri, text: " ".repeat(start) + text.slice(start), earlier });
      const { units, mentions } = rest.survey.program ?? {};
      // The script's own functions are not in the rest, and neither are the calls of one that it defines.
      if (units?.every(({ kind }) => kind !== "function") && mentions?.every(({ signature }) => signature)) return rest;
    }
    return this.analyze(root, { uri, text });
  }

  private refresh(uri: string): Analysis {
    const known = this.analyses.get(uri);
    if (known && [...known.versions].every(([file, version]) => this.versionOf(file) === version)) return known;
    const analysis = this.analyze(uri);
    this.analyses.set(uri, analysis);
    return analysis;
  }

  private versionOf(uri: string): string | undefined {
    return this.document(uri) ? `edit ${this.editedAt.get(keyOf(uri))}` : this.host.file(uri)?.version;
  }

  private analyze(root: string, replaced?: { uri: string; text: string; earlier?: History }): Analysis {
    const versions = new Map<string, string | undefined>();
    const textOf = (uri: string | undefined): string | undefined => {
      if (uri === undefined) return undefined;
      versions.set(uri, this.versionOf(uri));
      if (replaced && keyOf(uri) === keyOf(replaced.uri)) return replaced.text;
      const file = this.document(uri) ? undefined : this.host.file(uri);
      return file ? decodeText(file.read(file.size)) : this.document(uri)?.getText();
    };
    const peeked = new Map<string, FirstRows | undefined>();
    const peek: Peek = (request) => {
      const key = JSON.stringify([root, request]);
      if (peeked.has(key)) return peeked.get(key);
      const uri = beside(root, request.path);
      const file = uri === undefined ? undefined : this.host.file(uri);
      if (uri !== undefined) versions.set(uri, file?.version);
      if (file && this.rows.get(key)?.version !== file.version)
        this.rows.set(key, { version: file.version, first: firstRows(file, request) });
      return peeked.set(key, file && this.rows.get(key)!.first).get(key);
    };
    const filename = keyOf(root).replace(/^.*[/\\]/, "");
    const found = survey(textOf(root) ?? "", {
      filename,
      readFile: (path) => textOf(beside(root, path)),
      peek,
      projectFile: nearestProjectFile(root, textOf),
      earlier: replaced?.earlier,
    });
    return new Analysis(root, found, versions, (uri) => this.document(uri)?.uri ?? uri);
  }
}
