// Which functions count as one family, and which of them an example calls.
import { parseProgram } from "@b4pjs/transpiler/parse/parse.js";

/** The words by which the functions of one family differ, in the order that they are dropped. */
const VARIANTS = [
  / (ignore|ingore) (blanks|zero|case|both)| silently/g,
  // Not where the selection is the point, as in `table keep selected rows`.
  /(?<!table|process( all)?|delete|keep|move|flip|insert|above|rearrange| all) selec?ted rows/,
  /(?<=^(file|directory) .*) (all|overwrite|if empty)\b/g,
  /(?<=^table (lookup|integrate|expand|digest).*) top down/,
  /(?<=^table (merge|overlay|subtract|intersect|exclude))( \w+)? columns/,
  /(?<=^table process.*) (all(?= (selected )?rows)|up|start|stop)\b/g,
  /(?<=^v?(left|right|middle|outside|filter).*) (include|exclude)$/,
  /(?<=^v?(min|max)) (12\d|numeral|abc|string)|(?<= if) any$/g,
  / (or blank|if needed|repeat if locked|countdown|accumulat(e|ing)|and valid|protect)$/,
  /(?<=^(help|license) ).*|(?<=^array to )array /,
];

/** The plainest name of a function's family, such as "table sort rows" or "file copy". It need not be a function. */
export const familyOf = (name: string): string => VARIANTS.reduce((rest, words) => rest.replace(words, ""), name);

function collectCalls(node: unknown, names: Set<string>): void {
  if (typeof node !== "object" || !node) return;
  if ("kind" in node && node.kind === "call" && "name" in node) names.add(String(node.name));
  for (const child of Object.values(node)) collectCalls(child, names);
}

/** As the parser sees them, so that a name in a comment or a string does not count. */
export function callsIn(source: string): Set<string> {
  const names = new Set<string>();
  collectCalls(parseProgram(source, 0, () => {}).root, names);
  return names;
}
