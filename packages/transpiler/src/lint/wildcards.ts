// Softquoted text whose wildcards were probably meant as the characters themselves.

import type { SyntaxNode } from "../parse/walk.js";
import { literalWildcard } from "./catalogue.js";
import type { Warnings } from "./findings.js";

/** Each symbol, how it is used in ordinary text, and what it does instead. Searches inside a text know the first two. */
const LITERAL_USES = [
  // #N/A, No. #12, # of items, C#
  ["#", /^[^#]*#(\d[^#]*|N\/A|DIV\/0!|(REF|NUM|NULL|VALUE)!|NAME\?| of [^#]*)$|^[CF]#$/, "stands for a digit"],
  // m^2, 10^-3
  ["^", /^[^^]*[\p{L}\d)]\^-?\d[^^]*$/u, "stands for a letter"],
  // Smith, John and 1,250.50
  [",", /^[^,]*\p{L}\.?, \p{L}[^,]*$|^\D?\d{1,3}(,0\d\d|,\d{3}\.\d+|,\d{3},0\d\d)$/u, "separates alternatives"],
  // R&D, Smith & Sons
  ["&", /\p{L} & \p{L}|^\p{Lu}+&\p{Lu}+$/u, "stands for any number of digits"],
] as const;

/** `isWhole` where the pattern is compared with a whole text, and so has all of the wildcards. */
export function warnOfWildcards(node: SyntaxNode, isWhole: boolean, warnings: Warnings): void {
  if (node.kind === "set" && !isWhole) for (const element of node.elements) warnOfWildcards(element, isWhole, warnings);
  if (node.kind !== "text" || node.quotes === "double" || node.text.includes('"')) return;
  const { text } = node;
  const [symbol, , meaning] = LITERAL_USES.slice(0, isWhole ? undefined : 2).find(([, use]) => use.test(text)) ?? [];
  // Whoever writes a star wants a pattern, which double quotes would end.
  if (symbol && !text.includes("*")) warnings.add(literalWildcard(text, symbol, meaning!), node, `"${text}"`);
}
