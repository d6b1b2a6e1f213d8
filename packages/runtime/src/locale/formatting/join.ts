import { toText } from "../../values/text.js";
import { isSet, type ValueSet } from "../../values/value.js";

export interface JoinOptions {
  readonly unique?: boolean;
  readonly ignoreBlanks?: boolean;
}

/** `symbols` is [separator] or [opening, separator, closing]. With nothing to join, the result is blank. */
export function joinValues(values: ValueSet, symbols: readonly string[], options: JoinOptions = {}): string {
  const [opening = "", separator = "", closing = ""] = symbols.length === 1 ? ["", ...symbols] : symbols;
  let texts = values.map((value) => (isSet(value) ? joinValues(value, symbols, options) : toText(value)));
  if (options.ignoreBlanks) texts = texts.filter((text) => text !== "");
  if (options.unique) texts = [...new Set(texts)];
  return texts.length === 0 ? "" : opening + texts.join(separator) + closing;
}
