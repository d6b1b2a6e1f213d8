import { attempt } from "../../../errors/attempt.js";
import { fileNotFound, notADirectory, notAFile } from "../../../errors/catalogue/files.js";
import type { FileInfo, FileSystem } from "../../../host/system.js";
import type { Runtime } from "../../../run/runtime.js";
import { compareText } from "../../../values/code-points.js";
import { wildcardMatcher, type Matcher } from "../../../values/wildcard.js";
import { asPrefix, splitPath } from "./paths.js";

export interface Entry extends FileInfo {
  /** Blank, or ending with a separator. */
  readonly directory: string;
  readonly name: string;
  readonly path: string;
}

export const isHidden = ({ name }: Entry): boolean => name.startsWith(".");
/** Walks never go through a link, so they neither loop nor leave the directory that they were given. */
export const isRealDirectory = (info: FileInfo): boolean => info.isDirectory && !info.isLink;
export const hasFileWildcards = (name: string): boolean => /[*?]/.test(name);

export function requireKind(files: FileSystem, path: string, kind: "file" | "directory"): FileInfo {
  const info = files.info(path);
  if (!info) throw fileNotFound(path);
  if (info.isDirectory !== (kind === "directory")) throw (info.isDirectory ? notAFile : notADirectory)(path);
  return info;
}

/** In file names only `*`, `?` and the comma between choices are special; `#` and `&` are common letters. */
export function nameMatcher(rt: Runtime, pattern: string, ignoresCase = rt.settings.searchFilesIgnoreCase): Matcher {
  const plain = (text: string): string =>
    (ignoresCase ? text.toLowerCase() : text).replace(/[~^&#]/g, (symbol) =>
      String.fromCharCode(0xf000 + symbol.charCodeAt(0)),
    );
  const matches = wildcardMatcher(plain(pattern.replace(/, +/g, ",")));
  return (name) => name === pattern || matches(plain(name));
}

/** A directory's entries, in alphabetical order. */
export function entriesOf(files: FileSystem, path: string): Entry[] {
  const directory = asPrefix(files, path);
  return (
    files
      .list(path || ".")
      // As part of a path, a name with a backslash would lead somewhere else.
      .filter((name) => !name.includes("\\"))
      .sort((left, right) => compareText(left.toLowerCase(), right.toLowerCase()) || compareText(left, right))
      .flatMap((name) => {
        const info = files.info(directory + name);
        return info ? [{ ...info, directory, name, path: directory + name }] : [];
      })
  );
}

interface WalkOptions {
  readonly isRecursive: boolean;
  readonly includesHidden: boolean;
  /** Otherwise a directory that cannot be read is an error. */
  readonly skipsUnreadable: boolean;
}

/** A directory's contents follow it at once. */
export function* walk(files: FileSystem, path: string, options: WalkOptions): Iterable<Entry> {
  const list = (): Entry[] => entriesOf(files, path);
  for (const entry of options.skipsUnreadable ? (attempt(list) ?? []) : list()) {
    if (isHidden(entry) && !options.includesHidden) continue;
    yield entry;
    if (options.isRecursive && isRealDirectory(entry)) yield* walk(files, entry.path, options);
  }
}

/** Without a pattern of its own, a path that is not a directory ends in one. */
export function directoryAndPattern(files: FileSystem, path: string, pattern?: string): [string, string] {
  if (pattern !== undefined || files.info(path)?.isDirectory) return [path, pattern ?? "*"];
  const [directory, name] = splitPath(path);
  return [directory, name || "*"];
}
