// Dates and names that are written without quotes, and so are read as arithmetic.

import type { Chain, Expression } from "../parse/syntax.js";
import { unquotedDate, unquotedText } from "./catalogue.js";
import type { Warnings } from "./findings.js";

const [YEAR, MONTH, DAY] = ["(19|20)\\d\\d", "(0?[1-9]|1[0-2])", "(0?[1-9]|[12]\\d|3[01])"];
const CONSTANT = /^(true|false|tab|new line|escape)$/;
const DATE = new RegExp(
  // Nobody calculates with a leading zero.
  `^(${YEAR}[-/]${MONTH}[-/]${DAY}|${DAY}[-/]${DAY}[-/]${YEAR}|${YEAR}-0[1-9]|0[1-9][-/]${DAY}[-/]\\d\\d|${DAY}[-/]0[1-9][-/]\\d\\d)$`,
);

/** The runs of bare words and numbers that `-`, `/` or `&` join without a space. */
function tightRuns({ first, rest }: Chain): Expression[][] {
  const isBare = (node: Expression): boolean =>
    node.kind === "number" || (node.kind === "text" && node.quotes === "none" && !CONSTANT.test(node.text));
  const runs = [[first]];
  for (const { operator, operand } of rest) {
    const previous = runs.at(-1)!.at(-1)!;
    const isTight = "-/&".includes(operator.symbol) && previous.end + 1 === operand.start;
    if (isTight && isBare(previous) && isBare(operand)) runs.at(-1)!.push(operand);
    else runs.push([operand]);
  }
  return runs.filter((run) => run.length > 1);
}

/** Subtracting one text from another removes it there. Where that has an effect, it is what was meant. */
const hasEffect = ([first, second]: readonly Expression[]): boolean =>
  first.kind === "text" && second.kind === "text" && first.text.includes(second.text);

/** A phrase is mostly a label that is only shown, so it is reported only where it `isCompared`. */
export function warnOfUnquoted(chain: Chain, isCompared: boolean, warnings: Warnings): void {
  for (const run of tightRuns(chain)) {
    const extent = { start: run[0].start, end: run.at(-1)!.end };
    const text = warnings.textOf(extent);
    if (DATE.test(text)) warnings.add(unquotedDate(text), extent, `"${text}"`);
    else if (run.some(({ kind }) => kind === "text") && !hasEffect(run) && (isCompared || !text.includes(" ")))
      warnings.add(unquotedText(text), extent, `"${text}"`);
  }
}
