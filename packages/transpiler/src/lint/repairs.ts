import { foreignSpelling, unexpected, unknownFunction } from "../diagnostics/catalogue.js";
import type { Diagnostic } from "../diagnostics/diagnostics.js";
import type { Finding } from "./findings.js";

function replacementFor({ code, hint = "" }: Diagnostic, text: string): string | undefined {
  if (code === foreignSpelling.code)
    return text
      .replace(/^#/, "//")
      .replace(/^else/, "else:")
      .replace(/^([&|])\s*\1/, "$1");
  if (code !== unknownFunction.code) return undefined;
  if (text.startsWith("return ")) return `return( ${text.slice("return ".length)} )`;
  return /^(?:Did you mean|Put a colon after else:|Write) '(.*)'/.exec(hint)?.[1];
}

/** An error, with the repair that its hint describes if that is certain enough to offer. */
export function withRepair(error: Diagnostic): Finding {
  const { code, message, hint, span } = error;
  if (code === unexpected.code && message.startsWith("Expected ';'") && !hint) {
    return { ...error, severity: "error", replacement: ";", isInserted: true };
  }
  const text = span.lineText?.slice(span.column - 1, span.column - 1 + span.end - span.start) ?? "";
  return { ...error, severity: "error", replacement: replacementFor(error, text) };
}
