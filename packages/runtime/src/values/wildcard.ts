export type Matcher = (text: string) => boolean;

const LETTER = "[A-Za-z\\x80-\\u{10ffff}]";
const CLASSES: Record<string, string> = { "*": ".", "?": ".", "~": LETTER, "^": LETTER, "&": "\\d", "#": "\\d" };
const REPEATING = "*~&";
const LONGEST_REGEXP = 1000;
const CACHE_SIZE = 512;
const cache = new Map<string, Matcher>();

export const hasWildcards = (pattern: string): boolean => /[*?~^&#,]/.test(pattern);

/** Compiles a softquoted pattern. Matching takes at most pattern length times text length steps. */
export function wildcardMatcher(pattern: string): Matcher {
  let matcher = cache.get(pattern);
  if (!matcher) {
    const choices = pattern.split(",").map(compileChoice);
    matcher = choices.length === 1 ? choices[0] : (text) => choices.some((choice) => choice(text));
    if (cache.size >= CACHE_SIZE) cache.clear();
    cache.set(pattern, matcher);
  }
  return matcher;
}

function compileChoice(pattern: string): Matcher {
  if (!hasWildcards(pattern)) return (text) => text === pattern;
  const [, before, literal, after] = /^(\*?)([^*?~^&#]*)(\*?)$/.exec(pattern) ?? [];
  if (before && after) return (text) => text.includes(literal);
  if (before) return (text) => text.endsWith(literal);
  if (after) return (text) => text.startsWith(literal);
  const repeats = [...pattern].filter((symbol) => REPEATING.includes(symbol));
  const wouldBacktrack = repeats.length > 1 && repeats.some((symbol) => symbol !== "*");
  if (wouldBacktrack || pattern.length > LONGEST_REGEXP) return stateMachine(pattern);
  const expression = toRegExp(pattern);
  return (text) => expression.test(text);
}

function symbolSource(symbol: string): string {
  return Object.hasOwn(CLASSES, symbol) ? CLASSES[symbol] : `\\u{${symbol.codePointAt(0)!.toString(16)}}`;
}

/** Between two stars the leftmost match is always right, so a lookahead commits to it and nothing backtracks. */
function toRegExp(pattern: string): RegExp {
  const parts = pattern
    .split("*")
    .map((part) => [...part].map((symbol) => symbolSource(symbol) + (REPEATING.includes(symbol) ? "*" : "")).join(""));
  const middle = parts.slice(1, -1).map((part, index) => `(?=(.*?${part}))\\${index + 1}`);
  const last = parts.length === 1 ? "$" : parts.at(-1) ? `.*${parts.at(-1)}$` : "";
  return new RegExp(`^${parts[0]}${middle.join("")}${last}`, "su");
}

/** Follows every pattern position that the text so far can reach, all at once. */
function stateMachine(pattern: string): Matcher {
  const steps = [...pattern].map((symbol) => ({
    accepts: new RegExp(symbolSource(symbol), "su"),
    repeats: REPEATING.includes(symbol),
  }));
  const skipEmptyRepeats = (reached: Uint8Array): Uint8Array => {
    steps.forEach((step, at) => (reached[at + 1] |= step.repeats ? reached[at] : 0));
    return reached;
  };
  return (text) => {
    let reached = skipEmptyRepeats(new Uint8Array(steps.length + 1).fill(1, 0, 1));
    for (const character of text) {
      const next = new Uint8Array(reached.length);
      for (let at = 0; at < steps.length; at++) {
        if (reached[at] && steps[at].accepts.test(character)) next[steps[at].repeats ? at : at + 1] = 1;
      }
      reached = skipEmptyRepeats(next);
    }
    return reached[steps.length] === 1;
  };
}
