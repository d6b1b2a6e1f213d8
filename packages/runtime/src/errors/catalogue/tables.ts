import { defineError } from "../error.js";

export const headerCheckFailed = defineError(
  "T101",
  "A table's headers do not pass 'table check headers'.",
  (table: string, verdict: string, detail: string, hint?: string) => [
    `The headers of the table '${table}' fail the check (${verdict}): ${detail}.`,
    hint,
  ],
);
export const repeatedColumn = defineError(
  "T102",
  "A column is named twice where each may be named only once.",
  (table: string, header: string, column: number) =>
    `Column ${column} ('${header}') of the table '${table}' is named more than once.`,
);
export const nothingToSerialize = defineError(
  "T103",
  "No header matches a sequence or category name given to 'table serialize'.",
  (table: string, name: string, example: string, hint?: string) => [
    `The table '${table}' has no column for '${name}'${example === name ? "" : `, such as '${example}'`}.`,
    hint,
  ],
);
export const noMenuChoice = defineError(
  "T104",
  "A menu was left with a blank line or Escape.",
  () => "The menu was left without a choice.",
);
