import type { Signature } from "@b4pjs/runtime/library/declare/signature.js";

/** For functions that are declared to return "any", because the compiler may not count on one type. The first counts. */
const VARYING: readonly (readonly [chapter: string, functions: RegExp, result: string])[] = [
  ["code", /^calc/, "the expression's value"],
  ["code", /^call/, "what the called function returns"],
  ["code", /^deep/, "the called function's results, in sets nested like the arguments"],
  ["code", /./, "the value that the script returns, or void"],
  ["conditional", /./, "one of the values"],
  ["convert", /^best type/, "a numeral, boolean, date or string"],
  ["convert", / if num/, "a numeral, or the text if it has no digits"],
  ["convert", /./, "a numeral"],
  ["dates", /^fy/, "a numeral, or a string if there is a pattern"],
  ["file-search", /./, "a set of paths, or one path if the limit is 0"],
  ["file-system", / silently$/, "a string"],
  ["file-system", /./, "a numeral, how many succeeded"],
  ["flow", /^null/, "void"],
  ["format", /./, "a softquoted string, whose wildcards count in comparisons"],
  ["input", /./, "the answer, as a value of the type asked for"],
  ["math", /^(even|odd|whole)/, "a boolean"],
  ["math", /./, "a numeral, or the value itself if it is of another type"],
  ["selection", /./, "the chosen value"],
  ["series", /^v?(max|min)|^limit/, "one of the values"],
  ["series", /./, "what the operator gives for these values"],
  ["statistics", /./, "a numeral, or a set of them for a set of x"],
  ["strings", /^random/, "a string, or a set of strings if there is a count"],
  ["strings", /^(clean|trim)/, "a value of the type that was passed"],
  ["strings", /./, "a string for a string, and a set for a set"],
  ["system", /^license/, "nothing"],
  ["variables", /^name/, "a string or a set, or false"],
  ["variables", /assign/, "the value that was written"],
];

/** Such as "a numeral", or "nothing". */
export function resultOf({ name, chapter, returns }: Signature): string {
  if (returns !== "any") return returns === "nothing" ? returns : `a ${returns}`;
  const known = VARYING.find(([id, functions]) => id === chapter && functions.test(name));
  if (!known) throw new Error(`'${name}' returns "any". Say in scripts/reference/results.ts what that is.`);
  return known[2];
}
