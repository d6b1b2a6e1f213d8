import { inputType } from "../../declare/parameters.js";
import { badCall } from "../../../errors/argument.js";
import { choose, isYes, keysOf } from "../shared/options.js";
import { toText } from "../../../values/text.js";
import { isSet, numberIn, toSet, type Value } from "../../../values/value.js";

const yesOrNo = (value: Value, name: string): boolean => isYes(`value for '${name}'`, toText(value));

function levelCount(value: Value, name: string): number {
  const number = numberIn(value);
  if (number === undefined) throw badCall(`The attribute '${name}' needs a numeral.`);
  return Math.round(number);
}

export const READERS = {
  "single horizontal header": yesOrNo,
  "single vertical header": yesOrNo,
  "header separator": toText,
  "data separator": toText,
  "horizontal subtotals": levelCount,
  "vertical subtotals": levelCount,
  "data header": yesOrNo,
  "action header": yesOrNo,
  "subtotal levels": yesOrNo,
  "total label": toText,
  "subtotal label": toText,
  "data label": toText,
  "action label": toText,
  "data names": (value: Value): string[] => toSet(value).map(toText),
  "caption column": yesOrNo,
};

/** The attributes that B4P itself lacks, with their defaults. */
export const ADDED_DEFAULTS = {
  "total label": "[Total]",
  "subtotal label": "[Sub-T]",
  "data label": "[Data]",
  "action label": "[Action]",
  "data names": [] as string[],
  "caption column": true,
};

/** Without `data header` or `action header`, that header shows where the result would be unclear without it. */
export const DEFAULTS = {
  "single horizontal header": false,
  "single vertical header": false,
  "header separator": "\n",
  "data separator": ",",
  "horizontal subtotals": 0,
  "vertical subtotals": 0,
  "subtotal levels": false,
  ...ADDED_DEFAULTS,
};

export type Attributes = typeof DEFAULTS & {
  readonly [Name in keyof typeof READERS]?: ReturnType<(typeof READERS)[Name]>;
};

export const attributes = inputType("a set of attribute names, each followed by its value", (pairs) => {
  if (!isSet(pairs) || pairs.length % 2 !== 0) return undefined;
  const given: Record<string, unknown> = { ...DEFAULTS };
  for (let index = 0; index < pairs.length; index += 2) {
    // The manual spells it both ways.
    const name = choose("attribute", toText(pairs[index]).replace("horizhontal", "horizontal"), keysOf(READERS));
    given[name] = READERS[name](pairs[index + 1], name);
  }
  return given as Attributes;
});
