import { defineError } from "../error.js";

export const changedDuringJoin = defineError(
  "J101",
  "Code that a lookup, validation or comparison runs has added or removed rows of one of its tables.",
  (table: string) => `Rows of the table '${table}' were added or removed while they were being matched.`,
);
export const invalidRule = defineError(
  "J102",
  "A cell that should hold a rule such as '>5' or 'a*,b*' cannot be read as one.",
  (table: string, row: number, rule: string, problem: string) => [
    `The rule '${rule}' in row ${row} of the table '${table}' ${problem}.`,
    "Text in double quotes is compared as it stands.",
  ],
);
