import type { Signature } from "./signature.js";

/**
 * The lighter twin of a built-in where the arguments show that it will do, and otherwise the built-in itself.
 * `texts` has each argument's text if that is a constant string.
 */
export function lightest(builtin: Signature, texts: readonly (string | undefined)[]): Signature {
  const rule = builtin.lighter?.standsIn;
  if (typeof rule !== "object" || (builtin.indirect && texts.length === 1)) return builtin;
  const { argument, unless, orPairs } = rule;
  const text = texts[argument];
  if (argument >= texts.length || (text !== undefined && !new RegExp(unless, "i").test(text))) return builtin.lighter!;
  for (let at = argument; at < texts.length; at += 2) {
    const [name, value] = texts.slice(at, at + 2);
    if (name === undefined || !orPairs || !Object.hasOwn(orPairs, name)) return builtin;
    const pattern = orPairs[name];
    if (pattern !== "" && (value === undefined || !new RegExp(pattern).test(value))) return builtin;
  }
  return builtin.lighter!;
}
