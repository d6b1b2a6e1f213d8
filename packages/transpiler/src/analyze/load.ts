import type { Diagnostics } from "../diagnostics/diagnostics.js";
import type { Sources } from "../diagnostics/sources.js";
import type { CompileOptions } from "../options.js";
import type { Call, Statement } from "../parse/ast.js";
import { constantString } from "../parse/fold.js";
import { markdownCode } from "../parse/lexer.js";
import { Parser, type ParseState } from "../parse/parser.js";
import { parseStatements } from "../parse/statements.js";
import { Unit } from "./units.js";

const LONGEST_INCLUDE_CHAIN = 100;

/** A name with neither a folder nor an extension is one of B4P's own libraries, all of which are built in. */
export const isLibraryName = (name: string): boolean => !/[./\\]/.test(name);

/** Parses a program together with the files that it includes or starts by a constant name. */
export class Loader {
  readonly state: ParseState;
  readonly files = new Map<string, Unit>();
  private chain = 0;

  constructor(
    readonly sources: Sources,
    diagnostics: Diagnostics,
    private readonly options: CompileOptions,
  ) {
    this.state = {
      diagnostics,
      deny: options.deny ?? {},
      folds: options.optimize !== false,
      libraries: new Set(options.libraries),
      ownNames: new Set(Object.keys(options.functions ?? {})),
      calls: [],
      definitions: [],
      codeStrings: new Set(),
      onProgramCall: (call) => this.follow(call),
    };
  }

  parser(name: string, text: string): Parser {
    const { base } = this.sources.add(name, text);
    // Spaces in place of a byte-order mark keep the offsets true.
    const code = text.replace(/^\ufeff+/, (marks) => " ".repeat(marks.length));
    return new Parser(this.state, /\.md$/i.test(name) ? markdownCode(code) : code, base);
  }

  parse(name: string, text: string): Statement[] {
    return parseStatements(this.parser(name, text), "file");
  }

  private follow(call: Call): void {
    const name = constantString(call.args[0]);
    if (name === undefined) return;
    const kind = call.name as "include" | "start";
    if (kind === "include" && isLibraryName(name)) {
      this.state.libraries.add(name);
      Object.assign(call, { builtin: undefined, isLibrary: true });
      return;
    }
    const path = name.replaceAll("\\", "/").replace(/^(\.\/)+/, "");
    let unit = this.files.get(`${kind} ${path}`);
    if (!unit) {
      const text = this.chain < LONGEST_INCLUDE_CHAIN ? this.options.readFile?.(path) : undefined;
      if (text === undefined) return;
      // Registered before it is parsed, because it may name itself.
      this.files.set(`${kind} ${path}`, (unit = new Unit(kind, path, [])));
      const folder = /^([/\\]|\w:)/.test(path) ? "" : this.sources.files[0].name.replace(/[^/\\]*$/, "");
      this.chain++;
      unit.body = this.parse(folder + path, text);
      this.chain--;
    }
    Object.assign(call, { builtin: undefined, callee: unit });
  }
}
