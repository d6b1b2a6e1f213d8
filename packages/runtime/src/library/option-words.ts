import { chapters } from "./chapters.js";
import { arityOf } from "./declare/builtin.js";
import type { Parameter } from "./declare/parameters.js";
import { wordsOf, type OptionWords } from "./declare/words.js";

// The build replaces this module with its results, as it does signatures.ts.

export type { OptionWords };

function collect(): Map<string, OptionWords> {
  const found = new Map<string, OptionWords>();
  for (const { declaration } of Object.values(chapters).flatMap((chapter) => Object.values(chapter))) {
    const { parameters, repeating = [] } = arityOf(declaration);
    for (const parameter of declaration.standsIn ? [] : [...parameters, ...repeating]) {
      const words = wordsOf(parameter as Parameter);
      if (words) found.set(`${declaration.name}:${parameter.name}`, words);
    }
  }
  return found;
}

/** The words that a parameter takes, by the built-in's name and its own with a colon between them. */
export const OPTION_WORDS: ReadonlyMap<string, OptionWords> = collect();
