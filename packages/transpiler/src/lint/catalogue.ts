import { defineError } from "@b4pjs/runtime/declarations";

export const unknownHeader = defineError(
  "L101",
  "A table has no such header at this point of the script.",
  (table: string, header: string, hint: string) => [`The table '${table}' has no header '${header}' here.`, hint],
);
export const unknownTable = defineError(
  "L102",
  "No table has this name at this point of the script.",
  (name: string, hint: string) => [`There is no table '${name}' here.`, hint],
);
export const unknownVariable = defineError(
  "L103",
  "A variable is read that the script never sets, or has deleted.",
  (name: string, hint: string | undefined) => [`There is no variable '${name}' here.`, hint],
);
export const unknownWord = defineError(
  "L104",
  "A built-in does not take this option word.",
  (builtin: string, parameter: string, word: string, hint: string) => [
    `'${builtin}' does not take '${word}' for its ${parameter}.`,
    hint,
  ],
);
export const comparedWord = defineError(
  "L201",
  "A bare word is compared where a variable or column was meant.",
  (word: string, meant: string) => [`This compares the text '${word}', not a value.`, `Write ${meant}.`],
);
export const wordAsOperator = defineError(
  "L202",
  "`and`, `or`, `not` or `else` has become part of a name.",
  (word: string, name: string, symbol: string) => [
    `'${word}' is part of the variable name '${name}' here.`,
    `Write ${symbol} for '${word}'.`,
  ],
);
export const emptyBody = defineError("L203", "A semicolon ends an `if` or a loop before its body.", (name: string) => [
  `This semicolon is all that '${name}' steers.`,
  "Remove it.",
]);
export const unquotedPath = defineError("L204", "A file name without quotes is read as arithmetic.", (path: string) => [
  `Without quotes, ${path} is a calculation.`,
  `Write "${path}".`,
]);
export const bracketsForSet = defineError("L205", "A set is written with square brackets.", (meant: string) => [
  "Square brackets name cells of the current table, and there is none here.",
  `A set is written with braces: ${meant}.`,
]);
export const memberOfSet = defineError(
  "L206",
  "An element of a set is asked for as if it were a member.",
  (name: string, meant: string) => [`'${name}' holds a set, and has no members.`, `An element is written ${meant}.`],
);
export const notPortable = defineError(
  "L301",
  "With `--portable`: the script uses something that b4pjs has added to B4P.",
  (what: string) => `${what} is an addition of b4pjs, which B4P itself lacks.`,
);
export const skippedHeader = defineError(
  "L105",
  "A header that looks misspelt is given to a built-in that passes over missing ones.",
  (table: string, header: string, meant: string) => [
    `The table '${table}' has no header '${header}' here, so it is passed over.`,
    `Did you mean '${meant}'?`,
  ],
);
export const digitsAsInterval = defineError(
  "L207",
  "`round` is given a number of decimals, but takes an interval.",
  (name: string, digits: number, interval: string) => [
    `'${name}' takes an interval, not a number of decimals${digits > 0 ? `, so this gives a multiple of ${digits}` : ""}.`,
    `Write ${interval}.`,
  ],
);
export const unquotedDate = defineError("L208", "A date without quotes is read as arithmetic.", (text: string) => [
  `Without quotes, ${text} is a calculation, not a date.`,
  `Write "${text}", or date( "${text}" ).`,
]);
export const unquotedText = defineError(
  "L209",
  "Text with a hyphen, a slash or `&` in it has no quotes, and is read as a calculation.",
  (text: string) => [`Without quotes, ${text} is a calculation, not that text.`, `Write "${text}".`],
);
export const seriesOfOneCell = defineError(
  "L210",
  "A sum, an average or the like is taken of one cell.",
  (name: string, cell: string, meant: string) => [
    `${cell} is one cell, so '${name}' sees nothing else of its column.`,
    `The whole column is ${meant}.`,
  ],
);
export const literalWildcard = defineError(
  "L211",
  "A wildcard in softquoted text is probably meant as that character.",
  (text: string, symbol: string, meaning: string) => [
    `In '${text}', the '${symbol}' ${meaning}.`,
    `For the character itself, use double quotes: "${text}".`,
  ],
);
export const swallowedParameter = defineError(
  "L212",
  "A comparison with `=` or `<>` takes over what looks like the next parameter.",
  (value: string, symbol: string, name: string) => [
    `${value} is one more value for '${symbol}' to compare with, not a parameter of '${name}'.`,
    "Put the comparison in parentheses, with or without this value.",
  ],
);
