import { badArgument } from "../errors/argument.js";

/** B4P's own names, which are those that files can be saved in. */
export const CHARACTER_SETS = ["ansi", "iso8859-1", "win1252", "utf-8", "utf-16", "utf-16 big endian"] as const;
export type CharacterSet = (typeof CHARACTER_SETS)[number];

const bare = (name: string): string => name.toLowerCase().replace(/[ -]/g, "");
const ownName = (name: string): CharacterSet | undefined => CHARACTER_SETS.find((known) => bare(known) === bare(name));
const CHOICES = `one of '${CHARACTER_SETS.join("', '")}'`;

export function characterSetNamed(name: string): CharacterSet {
  const found = ownName(name);
  if (!found) throw badArgument("character set", CHOICES, name);
  return found;
}

/** One of B4P's names, or the standard name of any set that `TextDecoder` knows. */
export function inputCharacterSetNamed(name: string): string {
  try {
    return ownName(name) ?? new TextDecoder(name).encoding;
  } catch {
    throw badArgument("character set", `${CHOICES}, or a standard name such as 'windows-1251' or 'shift_jis'`, name);
  }
}

/** What `TextDecoder` calls the set that a setting names for files that are not UTF-8. Undefined if it names none. */
export function legacyEncodingNamed(name: string): string | undefined {
  const known = inputCharacterSetNamed(name);
  return known.startsWith("utf") ? undefined : ownName(known) ? "windows-1252" : known;
}
