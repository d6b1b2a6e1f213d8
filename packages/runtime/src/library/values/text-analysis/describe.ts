import { builtin } from "../../declare/builtin.js";
import { printed, string } from "../../declare/parameters.js";
import { describeText } from "../../../locale/describe.js";

export const describe = builtin(
  {
    name: "describe",
    summary: "What a text looks like, such as 'integer', 'date', 'word' or 'paragraph'.",
    parameters: [printed("text")],
    returns: "string",
    functionOnly: true,
    vectorised: 1,
  },
  describeText,
);

const INITIAL = /(?<![\p{L}\p{M}'’])(?:[Ss](?:ch|[hpt])|[CGPRTZcgprtz]h|[Ll]l|\p{L})/gu;

export const abbreviateName = builtin(
  {
    name: "abbreviate name",
    summary: "The initials of a name, keeping sounds such as Ch, Sch and Th whole.",
    parameters: [string("name")],
    returns: "string",
    functionOnly: true,
  },
  (_rt, name) => (name.match(INITIAL) ?? []).join(""),
);
