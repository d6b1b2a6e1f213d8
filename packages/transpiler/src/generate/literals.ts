import { isSet, Numeral, Soft, toText, type Value } from "@b4pjs/runtime/declarations";
import type { Constant } from "../ir/nodes.js";
import { helper, type Context } from "./context.js";
import * as js from "./js.js";

const SYMBOL_WORDS: Readonly<Record<string, string>> = {
  ".": "dot",
  "<": "left",
  ">": "right",
  "*": "star",
  "?": "any",
  "#": "digit",
  ",": "comma",
  " ": "space",
  "\n": "new line",
  "\t": "tab",
};

/** Words for a name, even where the text has none. */
export function wordsFor(text: string): string {
  if (/[\p{L}\d]/u.test(text)) return text;
  return text === "" ? "blank" : Array.from(text.slice(0, 3), (symbol) => SYMBOL_WORDS[symbol] ?? "symbol").join(" ");
}

function valueCode(value: Value, context: Context): js.Expression {
  if (isSet(value)) return js.array(value.map((element) => valueCode(element, context)));
  if (value instanceof Soft) return helper(context, "soft", js.literal(value.text));
  if (value instanceof Numeral) return helper(context, "written", js.literal(value.text));
  return js.literal(value as string | number | boolean | null);
}

function nameFor(value: Value): string {
  if (value instanceof Numeral) return `numeral ${value.text.replace(".", "_")}`;
  if (!isSet(value)) return `soft ${wordsFor(toText(value))}`;
  const first = value
    .flat()
    .slice(0, 2)
    .map((element) => wordsFor(toText(element)));
  return typeof value[0] === "number" ? `set of ${first.join("_")}` : `${first.join(" ").slice(0, 24)} set`;
}

/** Objects are made once, at the top of the module. */
export function constantCode({ value, isShared }: Constant, context: Context): js.Expression {
  if (value === undefined) return js.UNDEFINED;
  if (!isShared && !(value instanceof Soft || value instanceof Numeral)) return valueCode(value, context);
  return context.module.constant(JSON.stringify(value), nameFor(value), () => valueCode(value, context));
}
