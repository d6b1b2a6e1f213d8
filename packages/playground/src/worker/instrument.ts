import { parseProgram } from "@b4pjs/transpiler/parse/parse.js";
import type { Statement as Syntax } from "@b4pjs/transpiler/parse/syntax.js";
import type { Statement } from "../protocol.js";

export const STEP_FUNCTION = "playground step";
export const MOST_STEPS = 500;
const LONGEST_TEXT = 200;

/** Nothing may come between these and the statement before them. */
const continues = (node: Syntax): boolean =>
  node.kind === "empty" || node.kind === "else" || (node.kind === "control" && node.head.name.startsWith("catch"));

/** Calls the step function before each top-level statement. Every statement stays on its line. */
export function instrument(source: string): { text: string; statements: Statement[] } {
  const nodes = parseProgram(source, 0, () => {}).root.filter((node) => !continues(node));
  let [text, position, line] = ["", 0, 1];
  const statements = nodes.map(({ start, end }, index) => {
    const before = source.slice(position, start);
    line += before.split("\n").length - 1;
    text += `${before}${STEP_FUNCTION}( ${index} ); `;
    position = start;
    return { line, text: source.slice(start, end).replace(/\s+/g, " ").slice(0, LONGEST_TEXT) };
  });
  return { text: text + source.slice(position), statements };
}
