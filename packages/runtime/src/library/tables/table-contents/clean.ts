import { resolveColumns } from "../../../tables/access/specifiers.js";
import { columnAt } from "../../../tables/edit/columns.js";
import { rewriteCells, rowsWithText } from "../../../tables/kernels/distinct.js";
import { INVISIBLE } from "../../../values/appearance.js";
import { plainWhitespace } from "../../../values/whitespace.js";
import { builtin } from "../../declare/builtin.js";
import { columns, optional, table } from "../../declare/parameters.js";
import { keywords } from "../shared/options.js";

const MAY_NEED_CLEANING = /[\u0300-\uffff\s\x85\xad]/;
const UNUSUAL = /[\f\r\x85\xa0\u1680-\uffff]/;

/** In the order in which they apply. */
const REPLACEMENTS = [
  ["remove invisible characters", INVISIBLE, ""],
  ["line breaks to spaces", /\n/g, " "],
  ["remove spaces", /[ \t]/g, ""],
  ["remove line breaks", /\n/g, ""],
  ["remove adjacent spaces", / {2,}/g, " "],
  ["remove adjacent line breaks", /\n{2,}/g, "\n"],
] as const;

const OPTIONS = [
  "compose accents",
  ...REPLACEMENTS.map(([option]) => option),
  ...["trim spaces", "trim line breaks"].flatMap((option) => [option, `${option} before`, `${option} after`]),
];

function cleaner(options: readonly string[]): (text: string) => string {
  const replacements = REPLACEMENTS.filter(([option]) => options.includes(option));
  const composes = options.includes("compose accents");
  const trims = (what: string, side: string): boolean =>
    options.includes(`trim ${what}`) || options.includes(`trim ${what} ${side}`);
  const [before, after] = ["before", "after"].map(
    (side) => (trims("spaces", side) ? " \t" : "") + (trims("line breaks", side) ? "\n" : ""),
  );
  return (original) => {
    if (!MAY_NEED_CLEANING.test(original)) return original;
    let text = UNUSUAL.test(original) ? plainWhitespace(original.replaceAll("\r\n", "\n")) : original;
    for (let at = 0; at < replacements.length; at++) text = text.replace(replacements[at][1], replacements[at][2]);
    if (composes) text = text.normalize();
    let start = 0;
    let end = text.length;
    while (start < end && before.includes(text[start])) start++;
    while (end > start && after.includes(text[end - 1])) end--;
    return text.slice(start, end);
  };
}

export const tableClean = builtin(
  {
    name: "table clean",
    summary:
      "Turns unusual spaces and line breaks into plain ones, and on request trims or removes them, and composes accents.",
    parameters: [table("table"), optional(keywords("options", "option", OPTIONS), []), optional(columns("columns"))],
    returns: "nothing",
    tableSteps: [{ does: "writes" }],
    indirect: true,
  },
  (_rt, target, options, specifier) => {
    const clean = cleaner(options);
    for (const column of specifier === undefined ? target.columns.keys() : resolveColumns(target, specifier)) {
      const cells = columnAt(target, column);
      rewriteCells(target, column, rowsWithText(cells, target.length), clean);
      if (clean(cells.header) !== cells.header) target.set(0, column, clean(cells.header));
    }
  },
);
