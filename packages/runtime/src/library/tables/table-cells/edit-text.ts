import { toText } from "../../../values/text.js";
import type { Value } from "../../../values/value.js";

/** What a cell becomes under the options `append` and `strip`, or without either. */
export function edited(old: string, value: Value, options: readonly string[]): Value {
  if (options.includes("append")) return old + toText(value);
  return options.includes("strip") ? old.replace(toText(value), "") : value;
}
