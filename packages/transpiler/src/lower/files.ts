import { builtinSignature, type PieceKind } from "@b4pjs/runtime/declarations";
import type { Diagnostics } from "../diagnostics/diagnostics.js";
import type { Sources } from "../diagnostics/sources.js";
import type { CompileOptions } from "../options.js";
import { codeIn, type Report } from "../parse/lexer.js";
import { parseCodeString, parseProgram } from "../parse/parse.js";
import { withoutParentheses, type Argument, type SourceTree } from "../parse/syntax.js";

const LONGEST_INCLUDE_CHAIN = 100;

/** A name with neither a folder nor an extension is one of B4P's own libraries, all of which are built in. */
export const isLibraryName = (name: string): boolean => !/[./\\]/.test(name);

export const normalizedPath = (name: string): string => name.replaceAll("\\", "/").replace(/^(\.\/)+/, "");

/** Parses a program, and ahead of lowering the files that it includes or starts. */
export class Files {
  /** The names of the program's own functions, which hide additions and opt-in and retired built-ins. */
  readonly definedNames: Set<string>;
  /** The names that it tests for or deletes, which a host may supply without the compiler's knowing. */
  private readonly askedNames = new Set<string>();
  /** It has a definition or an `include` that only the run can read. */
  hasUnseenDefinitions = false;
  /** The trees of all the files that have been read. */
  readonly programs: SourceTree[] = [];
  private readonly trees = new Map<string, SourceTree | undefined>();
  private readonly report: Report;
  private chain = 0;

  constructor(
    private readonly sources: Sources,
    diagnostics: Diagnostics,
    private readonly options: CompileOptions,
    definedElsewhere: Iterable<string> = [],
  ) {
    this.report = diagnostics.report.bind(diagnostics);
    this.definedNames = new Set([...Object.keys(options.functions ?? {}), ...definedElsewhere]);
  }

  program(name: string, text: string): SourceTree {
    const tree = parseProgram(codeIn(name, text), this.sources.add(name, text).base, this.report);
    this.programs.push(tree);
    return this.follow(tree);
  }

  codeString(text: string, kind: PieceKind, base: number, limit?: number): Argument | undefined {
    const tree = parseCodeString(text, kind, base, this.report, limit);
    return tree && this.follow(tree).root;
  }

  mayGetFunction(name: string): boolean {
    return this.hasUnseenDefinitions || this.askedNames.has(name);
  }

  /** Undefined for a file that has to be compiled at run time. */
  included(path: string): SourceTree | undefined {
    if (this.trees.has(path) || this.chain >= LONGEST_INCLUDE_CHAIN) return this.trees.get(path);
    // Noted before it is parsed, because it may name itself.
    this.trees.set(path, undefined);
    const text = this.options.readFile?.(path);
    if (text === undefined) return undefined;
    const folder = /^([/\\]|\w:)/.test(path) ? "" : this.sources.files[0].name.replace(/[^/\\]*$/, "");
    this.chain++;
    this.trees.set(path, this.program(folder + path, text));
    this.chain--;
    return this.trees.get(path);
  }

  private follow<Root>(tree: SourceTree<Root>): SourceTree<Root> {
    for (const { name, args } of tree.calls) {
      const first = args[0] && withoutParentheses(args[0]);
      const text = first?.kind === "text" ? first.text : undefined;
      const { loads, steers, reaches } = builtinSignature(name) ?? {};
      const defines = steers === "definition" || steers === "alias";
      if (text === undefined) this.hasUnseenDefinitions ||= defines || loads === "include";
      else if (defines) this.definedNames.add(text);
      else if (reaches === "functions") this.askedNames.add(text);
      else if (loads === "start" || (loads && !isLibraryName(text))) {
        const isUnseen = !this.included(normalizedPath(text));
        this.hasUnseenDefinitions ||= isUnseen && loads === "include";
      }
    }
    return tree;
  }
}
