import { builtin, type Builtin } from "../../declare/builtin.js";
import { anyValue, optional, seeing, SEES_NOTHING, SEES_NUMERAL_TEXT } from "../../declare/parameters.js";
import { formatValue } from "../../../locale/formatting/format-value.js";
import { formatNumber } from "../../../values/numeral.js";
import { Soft } from "../../../values/value.js";

const PARAMETERS = [
  seeing(SEES_NUMERAL_TEXT, anyValue("value")),
  optional(seeing(SEES_NOTHING, anyValue("template"))),
  optional(seeing(SEES_NOTHING, anyValue("option"))),
  optional(seeing(SEES_NOTHING, anyValue("placeholder"))),
] as const;

function quoted(name: string, summary: string, vectorised?: 1): Builtin {
  const fast = { number: formatNumber, string: (text: string) => text };
  return builtin(
    {
      name,
      summary,
      parameters: PARAMETERS,
      returns: "string",
      functionOnly: true,
      vectorised,
      fast,
    },
    formatValue,
  );
}

function softquoted(name: string, summary: string, vectorised?: 1): Builtin {
  return builtin(
    { name, summary, parameters: PARAMETERS, returns: "any", functionOnly: true, vectorised },
    (rt, ...args) => new Soft(formatValue(rt, ...args)),
  );
}

export const str = quoted("str", "A value as a quoted string, optionally by a template and a locale.");
export const vstr = quoted("vstr", "Like str, for each value in a set.", 1);
export const literal = quoted("literal", "An older name for str.");
export const quotedLiteral = quoted("quoted literal", "An older name for str.");
export const soft = softquoted("soft", "Like str, but the result is softquoted.");
export const vsoft = softquoted("vsoft", "Like soft, for each value in a set.", 1);
export const softquotedLiteral = softquoted("softquoted literal", "An older name for soft.");
