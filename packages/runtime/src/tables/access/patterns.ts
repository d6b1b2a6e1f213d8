import { lowerCase, withoutBlanks } from "../../values/letter-case.js";
import { toText } from "../../values/text.js";
import { Soft, type Value } from "../../values/value.js";
import { wildcardMatcher, type Matcher } from "../../values/wildcard.js";
import type { Fold } from "../kernels/keys.js";

export function foldFor(ignoresCase: boolean, ignoresBlanks: boolean): Fold | undefined {
  if (ignoresCase && ignoresBlanks) return (text) => withoutBlanks(lowerCase(text));
  return ignoresCase ? lowerCase : ignoresBlanks ? withoutBlanks : undefined;
}

/** Tests a cell's text: a softquoted pattern by its wildcards, any other value by the text that it prints as. */
export function textMatcher(pattern: Value, fold?: Fold): Matcher {
  const wanted = fold ? fold(toText(pattern)) : toText(pattern);
  const matches: Matcher = pattern instanceof Soft ? wildcardMatcher(wanted) : (text) => text === wanted;
  return fold ? (text) => matches(fold(text)) : matches;
}
