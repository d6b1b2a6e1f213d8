import { toText } from "../../values/text.js";
import { isSet, type ValueSet } from "../../values/value.js";

export interface JoinOptions {
  readonly unique?: boolean;
  readonly ignoreBlanks?: boolean;
}

/** `symbols` is [separator] or [opening, separator, closing]. With nothing to join, the result is blank. */
export function joinValues(values: ValueSet, symbols: readonly string[], options: JoinOptions = {}): string {
  const isFramed = symbols.length > 1;
  const separator = symbols[isFramed ? 1 : 0] ?? "";
  const seen = options.unique ? new Set<string>() : undefined;
  let joined: string | undefined;
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    const text = isSet(value) ? joinValues(value, symbols, options) : toText(value);
    if ((options.ignoreBlanks && text === "") || (seen && seen.size === seen.add(text).size)) continue;
    joined = joined === undefined ? text : joined + separator + text;
  }
  return joined === undefined ? "" : isFramed ? symbols[0] + joined + (symbols[2] ?? "") : joined;
}
