import { oneOf } from "../../declare/parameters.js";
import { directoryAndPattern, nameMatcher, walk, type Entry } from "../shared/walk.js";
import { filesOf } from "../../../host/capabilities.js";
import type { Runtime } from "../../../run/runtime.js";

const KINDS = ["files", "directories", "files and directories", "all"] as const;
export const searchOption = oneOf("option", KINDS);

interface Search {
  readonly path: string;
  readonly pattern: string | undefined;
  readonly kinds: (typeof KINDS)[number];
  readonly isRecursive: boolean;
}

/** At most `limit` matches; undefined if the directory does not exist. */
export function findEntries(
  rt: Runtime,
  { path, pattern, kinds, isRecursive }: Search,
  limit = Infinity,
): Entry[] | undefined {
  const files = filesOf(rt);
  const [directory, wanted] = directoryAndPattern(files, path, pattern);
  if (!files.info(directory)?.isDirectory) return undefined;
  const matches = nameMatcher(rt, wanted);
  const found: Entry[] = [];
  const start = /^\.[/\\]?$/.test(directory) ? "" : directory;
  for (const entry of walk(files, start, { isRecursive, includesHidden: kinds === "all", skipsUnreadable: true })) {
    const isWanted = kinds !== (entry.isDirectory ? "files" : "directories") && matches(entry.name);
    if (isWanted && found.push(entry) >= limit) break;
  }
  return found;
}
