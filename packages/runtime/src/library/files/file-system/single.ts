import { builtin, type Builtin } from "../../declare/builtin.js";
import { repeated, repeatedGroup, strings } from "../../declare/parameters.js";
import { badCall } from "../../../errors/argument.js";
import { filesOf } from "../../../host/capabilities.js";
import type { FileSystem } from "../../../host/system.js";
import type { Runtime } from "../../../run/runtime.js";
import { copyFile, createDirectory, createLink, deleteDirectory, deleteFile, download, rename } from "./operations.js";
import { FLAVOUR_NOTES, runEach, type Flavour, type Subject } from "./outcome.js";

interface Operation<Paths extends unknown[]> {
  readonly name: string;
  readonly summary: string;
  readonly act: (files: FileSystem, ...paths: Paths) => void;
}
type PairOperation = Operation<[first: string, second: string, rt: Runtime]>;

const subjectOf = (name: string): Subject => (name.startsWith("file") ? "File" : "Directory");

function onEach({ name, summary, act }: Operation<[path: string]>, flavour: Flavour): Builtin {
  return builtin(
    {
      name: name + flavour,
      summary: summary + FLAVOUR_NOTES[flavour],
      parameters: [repeated(strings("paths"))],
      returns: "any",
      tableSteps: name === "directory create" ? [] : [{ does: "saves" }],
    },
    (rt, paths) => {
      const files = filesOf(rt);
      return runEach(subjectOf(name), flavour, paths.flat(), (path) => act(files, path));
    },
  );
}

function runPairs(
  rt: Runtime,
  { name, act }: PairOperation,
  flavour: Flavour,
  lists: [string[], string[]][],
): string | number {
  const pairs = lists.flatMap(([firsts, seconds]) => {
    if (firsts.length !== seconds.length) {
      throw badCall(`The two lists of names must be equally long, but have ${firsts.length} and ${seconds.length}.`);
    }
    return firsts.map((first, index) => [first, seconds[index]]);
  });
  const files = filesOf(rt);
  return runEach(subjectOf(name), flavour, pairs, ([first, second]) => act(files, first, second, rt));
}

function onPairs(operation: PairOperation, flavour: Flavour): Builtin {
  return builtin(
    {
      name: operation.name + flavour,
      summary: operation.summary + FLAVOUR_NOTES[flavour],
      parameters: [strings("sources"), strings("targets")],
      returns: "any",
      tableSteps: [{ does: "saves" }],
    },
    (rt, sources, targets) => runPairs(rt, operation, flavour, [[sources, targets]]),
  );
}

function onLinks(operation: PairOperation, flavour: Flavour): Builtin {
  return builtin(
    {
      name: operation.name + flavour,
      summary: operation.summary + FLAVOUR_NOTES[flavour],
      parameters: [repeatedGroup([strings("links"), strings("targets")], 1)],
      returns: "any",
      tableSteps: [{ does: "saves" }],
    },
    (rt, lists) => runPairs(rt, operation, flavour, lists),
  );
}

const CREATE = {
  name: "directory create",
  summary: "Creates directories and their missing parents.",
  act: createDirectory,
};
export const directoryCreate = onEach(CREATE, "");
export const directoryCreateSilently = onEach(CREATE, " silently");
export const directoryCreateAll = onEach(CREATE, " all");

const DELETE_DIRECTORY = { name: "directory delete", summary: "Deletes empty directories.", act: deleteDirectory };
export const directoryDelete = onEach(DELETE_DIRECTORY, "");
export const directoryDeleteSilently = onEach(DELETE_DIRECTORY, " silently");
export const directoryDeleteAll = onEach(DELETE_DIRECTORY, " all");

const DELETE_FILE = { name: "file delete", summary: "Deletes files.", act: deleteFile };
export const fileDelete = onEach(DELETE_FILE, "");
export const fileDeleteSilently = onEach(DELETE_FILE, " silently");
export const fileDeleteAll = onEach(DELETE_FILE, " all");

const RENAME_FILE: PairOperation = {
  name: "file rename",
  summary: "Renames or moves files, never onto existing ones.",
  act: (files, from, to) => rename(files, from, to, "file"),
};
export const fileRename = onPairs(RENAME_FILE, "");
export const fileRenameSilently = onPairs(RENAME_FILE, " silently");
export const fileRenameAll = onPairs(RENAME_FILE, " all");

const RENAME_DIRECTORY: PairOperation = {
  name: "directory rename",
  summary: "Renames or moves directories.",
  act: (files, from, to) => rename(files, from, to, "directory"),
};
export const directoryRename = onPairs(RENAME_DIRECTORY, "");
export const directoryRenameSilently = onPairs(RENAME_DIRECTORY, " silently");
export const directoryRenameAll = onPairs(RENAME_DIRECTORY, " all");

const COPY: PairOperation = {
  name: "file copy",
  summary: "Copies files, never onto existing ones.",
  act: (files, from, to) => copyFile(files, from, to, false),
};
export const fileCopy = onPairs(COPY, "");
export const fileCopySilently = onPairs(COPY, " silently");
export const fileCopyAll = onPairs(COPY, " all");

const COPY_OVER: PairOperation = {
  name: "file copy overwrite",
  summary: "Copies files, replacing existing ones.",
  act: (files, from, to) => copyFile(files, from, to, true),
};
export const fileCopyOverwrite = onPairs(COPY_OVER, "");
export const fileCopyOverwriteSilently = onPairs(COPY_OVER, " silently");
export const fileCopyOverwriteAll = onPairs(COPY_OVER, " all");

const DOWNLOAD: PairOperation = {
  name: "file download",
  summary: "Downloads web addresses to new files.",
  act: (files, url, path, rt) => download(rt, files, url, path, false),
};
export const fileDownload = onPairs(DOWNLOAD, "");
export const fileDownloadSilently = onPairs(DOWNLOAD, " silently");
export const fileDownloadAll = onPairs(DOWNLOAD, " all");

const DOWNLOAD_OVER: PairOperation = {
  name: "file download overwrite",
  summary: "Downloads web addresses to files, replacing existing ones.",
  act: (files, url, path, rt) => download(rt, files, url, path, true),
};
export const fileDownloadOverwrite = onPairs(DOWNLOAD_OVER, "");
export const fileDownloadOverwriteSilently = onPairs(DOWNLOAD_OVER, " silently");
export const fileDownloadOverwriteAll = onPairs(DOWNLOAD_OVER, " all");

const LINK = { name: "file create link", summary: "Creates symbolic links to files or directories.", act: createLink };
export const fileCreateLink = onLinks(LINK, "");
export const fileCreateLinkSilently = onLinks(LINK, " silently");
export const fileCreateLinkAll = onLinks(LINK, " all");
