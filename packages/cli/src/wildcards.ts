// Windows' shells leave wildcards to the program.

import fs from "node:fs";
import path from "node:path";
import { invalidCall } from "@b4pjs/runtime/errors/catalogue/language.js";

const IS_WINDOWS = process.platform === "win32";
const WILDCARD = /[*?]/;

/** As in a shell, a wildcard passes over hidden names. Links are not followed downwards, since they may form a ring. */
function entriesOf(folder: string): fs.Dirent[] {
  try {
    const entries = fs.readdirSync(folder || ".", { withFileTypes: true });
    return entries.filter(({ name }) => !name.startsWith("."));
  } catch {
    return [];
  }
}

function matching(start: string, [part, ...rest]: readonly string[]): string[] {
  if (part === undefined) return fs.existsSync(start) && fs.statSync(start).isFile() ? [start] : [];
  if (!WILDCARD.test(part)) return matching(path.join(start, part), rest);
  if (part === "**") {
    const folders = entriesOf(start).filter((entry) => entry.isDirectory() && entry.name !== "node_modules");
    const below = folders.flatMap(({ name }) => matching(path.join(start, name), [part, ...rest]));
    return [...matching(start, rest), ...below];
  }
  const source = part
    .replace(/[\\^$.+()[\]{}|]/g, "\\$&")
    .replaceAll("?", ".")
    .replace(/\*+/g, ".*");
  const pattern = new RegExp(`^${source}$`, IS_WINDOWS ? "siu" : "su");
  return entriesOf(start).flatMap(({ name }) => (pattern.test(name) ? matching(path.join(start, name), rest) : []));
}

/** Replaces each word that has `*`, `?` or `**`, and is not itself a file's name, by the files that it matches. */
export function expandWildcards(words: readonly string[]): string[] {
  const files = words.flatMap((word) => {
    const { root } = path.parse(word);
    const rest = word.slice(root.length);
    if (!WILDCARD.test(rest) || fs.existsSync(word)) return word;
    const found = matching(root, rest.split(IS_WINDOWS ? /[/\\]/ : "/"));
    if (found.length === 0) throw invalidCall(`No file matches ${word}.`);
    return found.sort();
  });
  return [...new Set(files)];
}
