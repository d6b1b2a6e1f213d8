import { builtin, type Builtin } from "../../declare/builtin.js";
import { inputType, numerals, optional, SEES_NOTHING, strings } from "../../declare/parameters.js";
import { badArgument, badCall } from "../../../errors/argument.js";
import { wrongDecimalSymbol } from "../../../errors/catalogue/warnings.js";
import { otherDecimalSymbol } from "../../../locale/formatting/decimal-symbol.js";
import { findNumber } from "../../../locale/formatting/parse-number.js";
import { localeOf } from "../../../locale/locales.js";
import type { Runtime } from "../../../run/runtime.js";
import { isMuted } from "../../../errors/muting.js";
import { numberIn, stringIn, type Value } from "../../../values/value.js";
import { customScale, standardScale } from "./units.js";

const numeralOrString = inputType("a numeral or a string", (value) =>
  (numberIn(value) ?? stringIn(value)) === undefined ? undefined : value,
);

const decimalSymbol = inputType(
  "one character or 'local'",
  (value, rt) => {
    const symbol = stringIn(value) === "local" ? localeOf(rt).decimalSeparator : stringIn(value);
    return symbol !== undefined && /^\D$/u.test(symbol) ? symbol : undefined;
  },
  SEES_NOTHING,
);

const PARAMETERS = [numeralOrString("value"), optional(decimalSymbol("decimal symbol"), ".")] as const;
const TRAITS = { returns: "any", functionOnly: true, vectorised: 1 } as const;

function extract(
  rt: Runtime,
  value: Value,
  decimal: string,
  keepsText: boolean,
  scaleOf?: (rest: string) => number,
): Value {
  const text = stringIn(value);
  if (text === undefined) return value;
  const found = findNumber(text, decimal, scaleOf !== undefined);
  if (!found) return keepsText ? value : 0;
  const scale = scaleOf?.(found.rest) ?? 1;
  const number = scale === 1 ? found.value : Number((found.value * scale).toPrecision(15));
  if (!Number.isFinite(number)) throw badArgument("value", "a number of at most 308 digits", value);
  const other = otherDecimalSymbol(text, decimal);
  if (other && !isMuted(rt, wrongDecimalSymbol.code)) {
    const place = rt.context && { table: rt.context.table.name, row: rt.context.row };
    rt.warn(wrongDecimalSymbol(text, number, decimal, other, place));
  }
  return number;
}

function cleaner(name: string, summary: string, keepsText: boolean): Builtin {
  return builtin({ name, summary, parameters: PARAMETERS, ...TRAITS }, (rt, value, decimal) =>
    extract(rt, value, decimal, keepsText),
  );
}

function scaler(name: string, summary: string, keepsText: boolean): Builtin {
  return builtin(
    {
      name,
      summary,
      parameters: [...PARAMETERS, optional(strings("units")), optional(numerals("factors"))],
      ...TRAITS,
    },
    (rt, value, decimal, units, givenFactors) => {
      const factors = givenFactors ?? [];
      if (units && units.length !== factors.length) throw badCall("Give one factor for each unit.");
      return extract(
        rt,
        value,
        decimal,
        keepsText,
        units ? (rest) => customScale(rest, units, factors) : standardScale,
      );
    },
  );
}

export const cleanNum = cleaner("clean num", "The number in text with currency signs and separators, or 0.", false);
export const cleanIfNum = cleaner("clean if num", "Like clean num, but text without digits stays as it is.", true);
export const smartNum = scaler("smart num", "Like clean num, scaled by units such as %, k or mn.", false);
export const smartIfNum = scaler("smart if num", "Like smart num, but text without digits stays as it is.", true);
