import type { B4PError, SourcePosition } from "./error.js";

const WIDEST_EXCERPT = 120;
const MOST_CALLERS = 10;

const label = ({ file, line, column }: SourcePosition): string => `${file}:${line}:${column}`;

function excerpt({ line, column, lineText }: SourcePosition): string[] {
  if (lineText === undefined) return [];
  const start = Math.max(0, Math.min(column - WIDEST_EXCERPT / 2, lineText.length - WIDEST_EXCERPT));
  const shown = lineText.slice(start, start + WIDEST_EXCERPT).replace(/[^\P{Cc}\t]/gu, " ");
  // Tabs are kept, so that the caret lines up however wide they are shown.
  const indent = shown.slice(0, column - 1 - start).replace(/[^\t]/gu, " ");
  return [`  ${line} | ${shown}`.trimEnd(), `  ${" ".repeat(`${line}`.length)} | ${indent}^`];
}

/** An error as the command line shows it: position, message, source line, hint and the calls that led there. */
export function formatError(
  error: Pick<B4PError, "code" | "message" | "hint" | "callStack" | "table" | "row">,
  severity: "error" | "warning" = "error",
): string {
  const [position, ...callers] = error.callStack;
  const lines = [`${position ? `${label(position)}: ` : ""}${severity} ${error.code}: ${error.message}`];
  if (position) lines.push(...excerpt(position));
  // A warning names its own row.
  if (error.table && severity === "error") lines.push(`  in row ${error.row} of '${error.table}'`);
  if (error.hint) lines.push(`  hint: ${error.hint}`);
  // A recursion would repeat one line.
  const labels = callers.map(label).filter((text, index, all) => text !== all[index - 1]);
  for (const text of labels.slice(0, MOST_CALLERS)) lines.push(`  called from ${text}`);
  if (labels.length > MOST_CALLERS) lines.push("  ...");
  return `${lines.join("\n")}\n`;
}
