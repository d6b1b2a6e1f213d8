import type { Column } from "./column.js";

/** A new column has only its header, or little more. */
const FEW_TEXTS = 4;
const WORTH_SHARING = 64;

/** Whether the two columns have one dictionary, so that a code can be copied. One with hardly any texts takes over the other's. */
export function shareTexts(target: Column, { dictionary }: Column): boolean {
  if (target.dictionary === dictionary) return true;
  if (target.dictionary.size > FEW_TEXTS || dictionary.size < WORTH_SHARING) return false;
  // The next write would find it far too large for the column, and move all texts out again.
  if (dictionary.size > 2 * target.codes.length) return false;
  target.moveTextsTo(dictionary);
  return true;
}
