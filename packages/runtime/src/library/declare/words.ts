import type { Parameter } from "./parameters.js";

export interface OptionWords {
  readonly words: readonly string[];
  /** It takes several, as a set or with commas. */
  readonly isList: boolean;
}

export function wordsOf({ type, keywords }: Parameter): OptionWords | undefined {
  if (keywords) return { words: keywords, isList: true };
  return type.startsWith("one of '") ? { words: type.slice(8, -1).split("', '"), isList: false } : undefined;
}
