// Errors and warnings of the additions for recurring jobs: declared columns, matching, assertions and options.
import { defineError } from "../error.js";

const PATTERN_HINT = "The syntax is RE2's, which has no look-around and no back references.";

export const describeBadPattern = (pattern: string, problem: string): [string, string] => [
  `The regular expression '${pattern.length > 80 ? `${pattern.slice(0, 80)}...` : pattern}' is not valid: ${problem}.`,
  PATTERN_HINT,
];

export const invalidPattern = defineError("V110", "A computed regular expression is not valid.", describeBadPattern);
export const notReconcilable = defineError(
  "J110",
  "A cell that 'table reconcile' compares is not the number or date that its rule needs.",
  (table: string, header: string, row: number, text: string, wanted: string) => [
    `'${text}' in row ${row} of '${header}' in the table '${table}' is not ${wanted}.`,
    "Convert the column with 'table conform' first.",
  ],
);
export const tiedMatch = defineError(
  "W592",
  "'table lookup similar' found two equally good rows with different results.",
  (text: string, table: string, first: number, second: number, count: number) => [
    `'${text}' is as similar to row ${first} of the table '${table}' as to row ${second}. The first is taken.` +
      (count > 1 ? ` ${count} texts have such a tie.` : ""),
    "Compare more columns, or remove one of the two rows.",
  ],
);

export const noFileMatches = defineError(
  "F190",
  "No file matches the pattern given to 'table load files'.",
  (pattern: string, directory: string) => [
    `No file matches '${pattern}'.`,
    `The working directory is '${directory}'. Only the file's name may have * and ?.`,
  ],
);
export const headerInSomeFiles = defineError(
  "W591",
  "Only some of the files that 'table load files' stacks have a header.",
  (gaps: readonly (readonly [header: string, has: string, lacks: string])[]) => [
    gaps
      .slice(0, 3)
      .map(([header, has, lacks]) => `'${has}' has the header '${header}', but '${lacks}' does not.`)
      .join(" ") + (gaps.length > 3 ? ` ${gaps.length - 3} more are like that.` : ""),
    "The missing cells are blank. If the files spell a header differently, list the spellings in column rules.",
  ],
);
export const requiredColumnMissing = defineError(
  "T110",
  "A table or file lacks a column that its rules require.",
  (source: string, header: string, hint?: string) => [`'${source}' lacks the required column '${header}'.`, hint],
);
export const columnFoundTwice = defineError(
  "T111",
  "Two columns of a table or file fit the same column rule.",
  (source: string, header: string, first: string, second: string) =>
    `'${source}' has two columns for '${header}': '${first}' and '${second}'.`,
);
export const cellDoesNotFit = defineError(
  "T112",
  "A cell breaks its column's rule, and no table of rejects is named.",
  (source: string, row: number, header: string, text: string, problem: string) => [
    `'${text.length > 80 ? `${text.slice(0, 80)}...` : text}' in row ${row}, column '${header}' of '${source}' ${problem}.`,
    "Correct the cell or the rule, or name a table of rejects to set such rows aside.",
  ],
);
export const optionalColumnMissing = defineError(
  "W593",
  "A table or file lacks a column that its rules name, so that column is blank.",
  (source: string, header: string, hint?: string) => [
    `'${source}' has no column '${header}', so it stays blank.`,
    hint,
  ],
);

export const assertionFailed = defineError(
  "R540",
  "The condition of an 'assert' is false.",
  (message: string, sides: string | undefined) => [message || "The assertion does not hold.", sides],
);
export const tablesDiffer = defineError(
  "R541",
  "A table is not as 'table assert equal' expects.",
  (table: string, count: number, shown: readonly string[]) =>
    [
      `The table '${table}' differs from the expected one in ${count} ${count === 1 ? "place" : "places"}:`,
      ...shown,
      ...(count > shown.length ? [`and ${count - shown.length} more.`] : []),
    ].join("\n    "),
);
export const badOption = defineError(
  "R542",
  "The command line does not fit the options that the script declares.",
  (problem: string, hint?: string) => [problem, hint ?? "--help lists the options."],
);
