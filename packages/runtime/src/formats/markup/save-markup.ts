import type { Runtime } from "../../run/runtime.js";
import type { CharacterSet } from "../character-sets.js";
import { repertoireOf, utf8Chunks, withLineEnds, writeText } from "../write-text.js";

const LABELS: Record<CharacterSet, string> = {
  ansi: "us-ascii",
  "iso8859-1": "iso-8859-1",
  win1252: "windows-1252",
  "utf-8": "utf-8",
  "utf-16": "utf-16",
  "utf-16 big endian": "utf-16",
};

/** What the character set lacks is written as a numbered reference, so nothing is lost. */
function* withReferences(lines: Iterable<string>, repertoire: string): Iterable<string> {
  const fit = (character: string): string =>
    repertoire.includes(character) ? character : `&#${character.codePointAt(0)};`;
  for (const line of lines) yield line.replace(/\P{ASCII}/gu, fit);
}

/** `makeLines` is given the name under which XML and HTML know the character set. */
export function saveMarkup(
  rt: Runtime,
  path: string,
  characterSet: CharacterSet,
  makeLines: (encoding: string) => Iterable<string>,
): void {
  const lines = withLineEnds(rt, makeLines(LABELS[characterSet]));
  const fitted = characterSet.startsWith("utf") ? lines : withReferences(lines, repertoireOf(characterSet));
  writeText(rt, path, utf8Chunks(fitted), characterSet);
}
