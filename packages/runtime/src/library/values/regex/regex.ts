import { builtin } from "../../declare/builtin.js";
import { optional, printed } from "../../declare/parameters.js";
import { eachMatch, group, groupNumber, pattern, replacementParts } from "./patterns.js";

const TRAITS = { addition: true, functionOnly: true, vectorised: 1, effects: [] } as const;

export const regexMatch = builtin(
  {
    name: "regex match",
    summary: "Whether a regular expression matches anywhere in a text.",
    parameters: [printed("text"), pattern("pattern")],
    returns: "boolean",
    ...TRAITS,
  },
  (_rt, text, regex) => regex.test(text),
);

export const regexExtract = builtin(
  {
    name: "regex extract",
    summary: "The first match of a regular expression, or one of its groups. Blank if there is none.",
    parameters: [printed("text"), pattern("pattern"), optional(group("group"), 0)],
    returns: "string",
    ...TRAITS,
  },
  (_rt, text, regex, wanted) => {
    const number = groupNumber(regex, wanted);
    const matcher = regex.matcher(text);
    return matcher.find() ? (matcher.group(number) ?? "") : "";
  },
);

export const regexExtractAll = builtin(
  {
    name: "regex extract all",
    summary: "Every match of a regular expression, or one group of each.",
    parameters: [printed("text"), pattern("pattern"), optional(group("group"), 0)],
    returns: "set",
    ...TRAITS,
  },
  (_rt, text, regex, wanted) => {
    const number = groupNumber(regex, wanted);
    const found: string[] = [];
    eachMatch(regex, text, (match) => found.push(match.group(number) ?? ""));
    return found;
  },
);

export const regexReplace = builtin(
  {
    name: "regex replace",
    summary:
      "Replaces every match of a regular expression. $1 or ${name} stands for a group, and $$ for a dollar sign.",
    parameters: [printed("text"), pattern("pattern"), printed("replacement")],
    returns: "string",
    ...TRAITS,
  },
  (_rt, text, regex, replacement) => {
    const parts = replacementParts(regex, replacement);
    let [result, end] = ["", 0];
    eachMatch(regex, text, (match) => {
      result += text.slice(end, match.start());
      for (const part of parts) result += typeof part === "string" ? part : (match.group(part) ?? "");
      end = match.end();
    });
    return result + text.slice(end);
  },
);

export const regexSplit = builtin(
  {
    name: "regex split",
    summary: "The pieces of a text between the matches of a regular expression.",
    parameters: [printed("text"), pattern("pattern")],
    returns: "set",
    ...TRAITS,
  },
  (_rt, text, regex) => {
    const pieces: string[] = [];
    let end = 0;
    eachMatch(regex, text, (match) => {
      // An empty match at either end separates nothing.
      if (match.end() === 0 || match.start() === text.length) return;
      pieces.push(text.slice(end, match.start()));
      end = match.end();
    });
    return [...pieces, text.slice(end)];
  },
);
