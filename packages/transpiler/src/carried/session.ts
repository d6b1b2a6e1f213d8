import { currentPrompt } from "@b4pjs/runtime/host/console/prompt.js";
import { Exit, Thrown } from "@b4pjs/runtime/run/signals.js";
import { uncaughtThrow } from "@b4pjs/runtime/errors/catalogue/language.js";
import { formatError } from "@b4pjs/runtime/errors/report.js";
import { toB4PError } from "@b4pjs/runtime/run/failure.js";
import type { B4PError } from "@b4pjs/runtime/errors/error.js";
import { builtinNames, builtinSignature } from "@b4pjs/runtime/library/signatures.js";
import { tableList } from "@b4pjs/runtime/library/tables/table-list/table-list.js";
import type { Runtime } from "@b4pjs/runtime/run/runtime.js";
import { describeValue, toText } from "@b4pjs/runtime/values/text.js";
import { typeName, type Value } from "@b4pjs/runtime/values/value.js";
import { unclosed, unknownFunction } from "../diagnostics/catalogue.js";
import { formatDiagnostic, type Diagnostic } from "../diagnostics/diagnostics.js";
import type { RunCompiler } from "./compiler.js";

const CONTINUATION_PROMPT = ".. ";
const ROWS_AT_EACH_END = 10;

/** More lines could still make it right: a bracket or multi-line string is open, or the text just stops. */
function wantsMore({ code, message, span }: Diagnostic, text: string): boolean {
  if (code !== unclosed.code) return span.start >= text.trimEnd().length;
  return !message.includes("string") || /^('''|""")/.test(text.slice(span.start));
}

/** The table that a line names and does nothing else with. A function of that name comes first. */
function namedTable(rt: Runtime, line: string): string | undefined {
  const name = line.replace(/^\s*=?\s*|[\s;]*$/g, "").replace(/^(["'])(.*)\1$/, "$2");
  const isCall = line.trim().startsWith(name) && (rt.functions.has(name) || builtinSignature(name) !== undefined);
  return rt.tables.has(name) && !isCall ? name : undefined;
}

/** A typed line may call what a later one defines, so a misspelt call fails only when it runs. */
function withSuggestion(rt: Runtime, error: B4PError): B4PError {
  const [, name] = /^The function '(.*)' is not defined\.$/.exec(error.message) ?? [];
  if (name === undefined) return error;
  const variables = [...rt.scope.visibleNames()].map((variable) => `${variable}[]`);
  const known = [...rt.functions.keys(), ...rt.tables.keys(), ...variables, ...builtinNames()];
  return unknownFunction(name, known, builtinSignature(name)?.library);
}

/** Statements and expressions typed one after another, in the current scope of a run. */
export class Session {
  private pending = "";

  constructor(private readonly compiler: RunCompiler) {}

  get prompt(): string {
    return this.pending ? CONTINUATION_PROMPT : currentPrompt(this.compiler.rt);
  }

  discard(): void {
    this.pending = "";
  }

  /** Runs the line, or keeps it until its statement is complete. Errors are shown, and only `exit` gets out. */
  feed(line: string): void {
    const { compiler } = this;
    const { host, output } = compiler.rt;
    const text = this.pending + line;
    this.pending = "";
    const table = namedTable(compiler.rt, text);
    if (table !== undefined) return void tableList(compiler.rt, table, "briefly", ROWS_AT_EACH_END);
    const isQuestion = /^\s*=/.test(text);
    const code = isQuestion ? text.replace("=", " ") : text;
    let translation = compiler.translate(code, isQuestion ? "expression" : "file", "input");
    let showsValue = isQuestion;
    if (!translation.printed && !isQuestion) {
      const asExpression = compiler.translate(code, "expression", "input");
      if (asExpression.printed) [translation, showsValue] = [asExpression, true];
    }
    const { diagnostics } = translation;
    if (line.trim() !== "" && diagnostics.some((problem) => wantsMore(problem, text))) {
      this.pending = `${text}\n`;
      return;
    }
    try {
      if (diagnostics.length > 0) return host.writeStatus(diagnostics.map(formatDiagnostic).join(""));
      const value = compiler.instantiate(translation, false)() as Value;
      if (showsValue) output.print(`${toText(value)}  [${typeName(value)}]\n`);
    } catch (thrown) {
      if (thrown instanceof Exit) throw thrown;
      if (thrown instanceof Thrown)
        host.writeStatus(formatError(uncaughtThrow(describeValue(thrown.value)), "warning"));
      else host.writeStatus(formatError(withSuggestion(compiler.rt, toB4PError(thrown))));
    } finally {
      host.flush?.();
    }
  }
}

/** What `interactive` and `stop` do at a terminal. */
export function interact(compiler: RunCompiler): void {
  const { host } = compiler.rt;
  const session = new Session(compiler);
  host.writeStatus("Type B4P statements or expressions; 'return' leaves.\n");
  for (;;) {
    host.writeStatus(session.prompt);
    const line = host.readLine();
    if (line === undefined || (session.prompt !== CONTINUATION_PROMPT && /^\s*return\s*;?\s*$/.test(line))) return;
    session.feed(line);
  }
}
