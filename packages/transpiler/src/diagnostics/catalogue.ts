import { defineError, describeBadPattern, didYouMean, wrongCountMessage } from "@b4pjs/runtime/declarations";
import { foreignNameHint } from "./foreign-names.js";

export const unexpected = defineError(
  "C101",
  "The program does not follow B4P's syntax.",
  (expected: string, found: string, hint?: string) => [`Expected ${expected}, but found ${found}.`, hint],
);
export const unclosed = defineError(
  "C102",
  "A string, comment or bracket is never closed.",
  (what: string) => `This ${what} is never closed.`,
);
export const foreignSpelling = defineError(
  "C106",
  "Something is spelt as in another language.",
  (found: string, hint: string) => [`B4P has no '${found}'.`, hint],
);
export const stillOpen = defineError(
  "C107",
  "A bracket is still open where its statement ends.",
  (opener: string, closer: string, found: string) => [
    `This '${opener}' is not closed.`,
    `Put '${closer}' before ${found}.`,
  ],
);
export const nestedTooDeeply = defineError(
  "C103",
  "Brackets, blocks or operators are nested past the limit.",
  (limit: number) => `The code is nested more than ${limit} levels deep here.`,
);
export const notAssignable = defineError(
  "C104",
  "Something other than a variable or table reference is written to.",
  (expected: string, hint?: string) => [`Expected ${expected} here.`, hint],
);
export const misplaced = defineError(
  "C105",
  "A statement stands outside the loop or block that it belongs to.",
  (what: string, where: string) => `'${what}' is only allowed ${where}.`,
);

export const COMMENT_HINT = "A comment starts with //.";
export const SET_HINT = "A set is written with braces: { 1, 2 }.";

/** How B4P says what a faulty statement that starts with this text seems to mean. */
export function spellingHint(first: string): string | undefined {
  if (first.startsWith("#")) return COMMENT_HINT;
  if (/^(elif|elseif|elsif)$/.test(first)) return "Write 'else: if'.";
  return /^return( |$)/.test(first) ? "The value goes in parentheses: return( value );" : undefined;
}

function unknownFunctionHint(name: string, known: Iterable<string>): string | undefined {
  if (name.startsWith("else ")) return `Put a colon after else: 'else: ${name.slice(5)}'.`;
  const names = [...known];
  const otherCase = names.find((one) => one !== name && one.toLowerCase() === name.toLowerCase());
  return spellingHint(name) ?? (otherCase ? undefined : foreignNameHint(name)) ?? didYouMean(name, names);
}

export const unknownFunction = defineError(
  "C201",
  "No built-in, user or host function has this name.",
  (name: string, known: Iterable<string>, library?: string) => [
    `Unknown function '${name}'.`,
    library ? `It comes with include( ${library} );` : unknownFunctionHint(name, known),
  ],
);
export const wrongCount = defineError(
  "C202",
  "A function is given too few or too many parameters.",
  (name: string, expected: string, count: number, hint?: string) => [wrongCountMessage(name, expected, count), hint],
);
export const wrongCallStyle = defineError(
  "C203",
  "A procedure is used for a value, or a function's value is not used.",
  (message: string) => message,
);
export const denied = defineError(
  "C301",
  "The caller that compiled the program has ruled this out.",
  (what: string) => `${what} not allowed in this program.`,
);
export const invalidProjectFile = defineError(
  "C310",
  "The file b4pjs.json, which declares host functions, has a mistake.",
  (file: string, problem: string) => [
    `Cannot use ${file}: ${problem}`,
    'It looks like { "functions": { "rate of": { "parameters": ["currency: string"] } } }.',
  ],
);
export const badPattern = defineError("C320", "A constant regular expression is not valid.", describeBadPattern);

export const COLON_HINT = "Only a code parameter can be given as :text.";
export const FOR_HINT = "In 'for', the three parts are separated by commas, not semicolons.";
export const TAKEOVER_HINT =
  "A comparison with = or <> takes over the parameters after it. Put it in parentheses, or use == or !=.";
