import { currentPrompt } from "@b4pjs/runtime/host/console/prompt.js";
import { Exit, Thrown } from "@b4pjs/runtime/run/signals.js";
import { uncaughtThrow } from "@b4pjs/runtime/errors/catalogue/language.js";
import { formatError } from "@b4pjs/runtime/errors/report.js";
import { toB4PError } from "@b4pjs/runtime/run/failure.js";
import { describeValue, toText } from "@b4pjs/runtime/values/text.js";
import { typeName, type Value } from "@b4pjs/runtime/values/value.js";
import { unclosed } from "../diagnostics/catalogue.js";
import { formatDiagnostic, type Diagnostic } from "../diagnostics/diagnostics.js";
import type { RunCompiler } from "./compiler.js";

const CONTINUATION_PROMPT = ".. ";

/** More lines could still make it right: a bracket or multi-line string is open, or the text just stops. */
function wantsMore({ code, message, span }: Diagnostic, text: string): boolean {
  if (code !== unclosed.code) return span.start >= text.trimEnd().length;
  return !message.includes("string") || /^('''|""")/.test(text.slice(span.start));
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
      else host.writeStatus(formatError(toB4PError(thrown)));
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
