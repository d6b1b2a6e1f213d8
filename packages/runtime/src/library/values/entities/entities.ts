import { builtin } from "../../declare/builtin.js";
import { boolean, optional, string } from "../../declare/parameters.js";
import { badArgument } from "../../../errors/argument.js";
import { decodeEntities as decode } from "../../../formats/entities.js";

const TRAITS = { returns: "string", functionOnly: true, vectorised: 1 } as const;
const NAMED: Record<string, string> = {
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "&": "&amp;",
  "\0": "",
  "  ": " &#32;",
};

export const decodeEntities = builtin(
  {
    name: "decode entities",
    summary: "Turns entities such as &euro; into their characters.",
    parameters: [string("text")],
    ...TRAITS,
  },
  (_rt, text) =>
    decode(text, (entity) => {
      throw badArgument("text", "free of character codes outside 0 to 1114111", entity);
    }),
);

export const encodeEntities = builtin(
  {
    name: "encode entities",
    summary: "Turns markup, control and non-ASCII characters into entities, and on request line ends into <BR/>.",
    parameters: [string("text"), optional(boolean("HTML line ends"), false)],
    ...TRAITS,
  },
  (_rt, text, breaksLines) =>
    text.replace(/[<>"'&]|[^ -~]| {2}/gu, (found) =>
      breaksLines && found === "\n" ? "<BR/>" : (NAMED[found] ?? `&#${found.codePointAt(0)};`),
    ),
);
