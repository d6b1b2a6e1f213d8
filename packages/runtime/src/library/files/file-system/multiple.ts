import { builtin, type Builtin } from "../../declare/builtin.js";
import { optional, strings } from "../../declare/parameters.js";
import { badCall } from "../../../errors/argument.js";
import { asPrefix, isWithin, splitPath } from "../shared/paths.js";
import { entriesOf, hasFileWildcards, isRealDirectory, nameMatcher, requireKind, walk } from "../shared/walk.js";
import { filesOf } from "../../../host/capabilities.js";
import type { FileSystem } from "../../../host/system.js";
import type { Runtime } from "../../../run/runtime.js";
import { nameList } from "../../tables/shared/name-list.js";
import { copyFile } from "./operations.js";
import { Tally } from "./outcome.js";

type Reach = "multiple" | "recursive";
const SKIP_NOTE = " Skips failures.";

/** `pattern` is undefined where the script gave none. */
type Deletion = (rt: Runtime, tally: Tally, path: string, pattern: string | undefined) => void;

function deleter(name: string, summary: string, skipsFailures: boolean, remove: Deletion): Builtin {
  return builtin(
    {
      name,
      summary: summary + (skipsFailures ? SKIP_NOTE : ""),
      parameters: [strings("directories"), optional(strings("patterns"))],
      returns: "numeral",
      tableSteps: [{ does: "saves" }],
    },
    (rt, paths, patterns) => {
      const tally = new Tally(skipsFailures);
      if (patterns?.length === 0) return 0;
      paths.forEach((path, index) => {
        const [directory, last] = splitPath(path);
        if (!patterns && hasFileWildcards(last)) tally.tries(() => remove(rt, tally, directory, last));
        else tally.tries(() => remove(rt, tally, path, patterns?.[index] ?? patterns?.at(-1)));
      });
      return tally.count;
    },
  );
}

function fileDeleter(reach: Reach, ending: "" | " all"): Builtin {
  const isRecursive = reach === "recursive";
  const summary = `Deletes the matching files in directories${isRecursive ? " and below them" : ""}, and counts them.`;
  return deleter(`file delete ${reach}${ending}`, summary, ending !== "", (rt, tally, path, pattern = "*") => {
    const files = filesOf(rt);
    const matches = nameMatcher(rt, pattern);
    for (const entry of walk(files, path, {
      isRecursive,
      includesHidden: true,
      skipsUnreadable: tally.skipsFailures,
    })) {
      if (!isRealDirectory(entry) && matches(entry.name)) tally.counts(() => files.remove(entry.path));
    }
  });
}

/** A link is removed, never followed. */
function deleteTree(files: FileSystem, tally: Tally, path: string, deletesFiles: boolean): void {
  if (files.info(path)?.isLink) {
    if (deletesFiles) tally.counts(() => files.remove(path));
    return;
  }
  tally.counts(() => {
    for (const entry of entriesOf(files, path)) {
      if (isRealDirectory(entry)) deleteTree(files, tally, entry.path, deletesFiles);
      else if (deletesFiles) tally.tries(() => files.remove(entry.path));
    }
    files.remove(path);
  });
}

function directoryDeleter(reach: Reach, ending: "" | " all" | " if empty"): Builtin {
  const contents =
    reach === "multiple"
      ? "that are empty"
      : ending === " if empty"
        ? "that hold no files at any depth"
        : "with all that they hold";
  const summary = `Deletes matching directories ${contents}, and counts them.`;
  return deleter(`directory delete ${reach}${ending}`, summary, ending !== "", (rt, tally, path, pattern) => {
    const files = filesOf(rt);
    requireKind(files, path, "directory");
    const deletesFiles = ending !== " if empty";
    if (reach === "recursive" && pattern === undefined) {
      // A blank variable would otherwise wipe out the working directory.
      if (!isWithin(files, ".", path)) return deleteTree(files, tally, path, deletesFiles);
      if (deletesFiles)
        throw badCall(`'${path}' is or holds the working directory.`, "Give a pattern to delete directories in it.");
    }
    const matches = nameMatcher(rt, pattern ?? "*");
    for (const entry of entriesOf(files, path).filter(({ isDirectory, name }) => isDirectory && matches(name))) {
      if (reach === "recursive") deleteTree(files, tally, entry.path, deletesFiles);
      else tally.counts(() => files.remove(entry.path));
    }
  });
}

function copier(reach: Reach, ending: "" | " all" | " overwrite" | " overwrite all"): Builtin {
  const [isRecursive, overwrites, skipsFailures] = [
    reach === "recursive",
    ending.includes("overwrite"),
    ending.includes("all"),
  ];

  function copyDirectory(
    files: FileSystem,
    tally: Tally,
    from: string,
    to: string,
    matches: (name: string) => boolean,
  ): void {
    requireKind(files, from, "directory");
    // Listed in full first, so that a target inside the source is not copied into itself without end.
    const entries = [...walk(files, from, { isRecursive, includesHidden: true, skipsUnreadable: skipsFailures })];
    const isNested = isWithin(files, to, from) && !isWithin(files, from, to);
    files.makeDirectory(to || ".");
    for (const entry of entries.filter(({ path }) => !isNested || !isWithin(files, path, to))) {
      const target = asPrefix(files, to) + entry.path.slice(asPrefix(files, from).length);
      if (!entry.isDirectory) {
        if (matches(entry.name)) tally.counts(() => copyFile(files, entry.path, target, overwrites));
      } else if (isRecursive && !files.info(target)?.isDirectory) {
        tally.counts(() => (entry.isLink && files.link ? files.link(target, entry.path) : files.makeDirectory(target)));
      }
    }
  }

  return builtin(
    {
      name: `file copy ${reach}${ending}`,
      summary:
        `Copies matching files${isRecursive ? " and subdirectories" : ""} between directories` +
        `${overwrites ? ", replacing existing files," : ""} and counts them.${skipsFailures ? SKIP_NOTE : ""}`,
      parameters: [nameList("sources"), nameList("targets"), optional(strings("patterns"), ["*"])],
      returns: "numeral",
      tableSteps: [{ does: "saves" }],
    },
    (rt, sources, targets, patterns) => {
      const files = filesOf(rt);
      const tally = new Tally(skipsFailures);
      const matchers = patterns.filter(Boolean).map((pattern) => nameMatcher(rt, pattern));
      if (sources.length === 0 || targets.length === 0 || matchers.length === 0) return 0;
      const matches = (name: string): boolean => matchers.some((matcher) => matcher(name));
      for (let index = 0; index < Math.max(sources.length, targets.length); index++) {
        tally.tries(() =>
          copyDirectory(files, tally, sources[index % sources.length], targets[index % targets.length], matches),
        );
      }
      return tally.count;
    },
  );
}

export const fileDeleteMultiple = fileDeleter("multiple", "");
export const fileDeleteMultipleAll = fileDeleter("multiple", " all");
export const fileDeleteRecursive = fileDeleter("recursive", "");
export const fileDeleteRecursiveAll = fileDeleter("recursive", " all");

export const directoryDeleteMultiple = directoryDeleter("multiple", "");
export const directoryDeleteMultipleAll = directoryDeleter("multiple", " all");
export const directoryDeleteRecursive = directoryDeleter("recursive", "");
export const directoryDeleteRecursiveAll = directoryDeleter("recursive", " all");
export const directoryDeleteRecursiveIfEmpty = directoryDeleter("recursive", " if empty");

export const fileCopyMultiple = copier("multiple", "");
export const fileCopyMultipleAll = copier("multiple", " all");
export const fileCopyMultipleOverwrite = copier("multiple", " overwrite");
export const fileCopyMultipleOverwriteAll = copier("multiple", " overwrite all");
export const fileCopyRecursive = copier("recursive", "");
export const fileCopyRecursiveAll = copier("recursive", " all");
export const fileCopyRecursiveOverwrite = copier("recursive", " overwrite");
export const fileCopyRecursiveOverwriteAll = copier("recursive", " overwrite all");
