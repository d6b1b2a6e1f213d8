// How alike two names are: the share of letter pairs that their words have in common (Dice's coefficient).

/** Letters that Unicode does not take apart into a plain one and an accent. */
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  ł: "l",
  đ: "d",
  ð: "d",
  þ: "th",
  ı: "i",
  ς: "σ",
};
const SPACE = 32;

/** In lower case without accents, with one space around each word. O'Neil and A.B.C. are one word each. */
function plainWords(text: string): string {
  const words = text
    .replace(/['’`´]/g, "")
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, "")
    .replace(/[ßæœøłđðþıς]/g, (letter) => PLAIN_LETTERS[letter])
    .replace(/\.(?<=(?<!\p{L})\p{L}\.)(?=\p{L}(?!\p{L}))/gu, "");
  return ` ${words} `.replace(/[^\p{L}\p{M}\p{N}]+/gu, " ");
}

/** Each two neighbouring characters as one number, ascending. A word's edges count as characters. */
export function letterPairs(text: string): Int32Array {
  const words = plainWords(text);
  const pairs = new Int32Array(words.length - 1);
  for (let at = 0, previous = SPACE; at < pairs.length; at++) {
    const code = words.charCodeAt(at + 1);
    pairs[at] = (previous << 16) | code;
    previous = code;
  }
  return pairs.sort();
}

/** From 0 to 1, for two results of `letterPairs`. */
export function pairSimilarity(first: Int32Array, second: Int32Array): number {
  let shared = 0;
  for (let left = 0, right = 0; left < first.length && right < second.length;) {
    if (first[left] < second[right]) left++;
    else if (first[left] > second[right]) right++;
    else {
      shared++;
      left++;
      right++;
    }
  }
  const total = first.length + second.length;
  return total === 0 ? 1 : (2 * shared) / total;
}
