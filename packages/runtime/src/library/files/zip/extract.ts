import { builtin } from "../../declare/builtin.js";
import { optional, string } from "../../declare/parameters.js";
import { unreadableFile } from "../../../errors/catalogue/files.js";
import { asPrefix, splitPath, withoutExtension } from "../shared/paths.js";
import { nameMatcher } from "../shared/walk.js";
import { ZipArchive, type ZipEntry } from "../../../formats/zip/read.js";
import { filesOf } from "../../../host/capabilities.js";
import type { FileSystem } from "../../../host/system.js";
import { nameList } from "../../tables/shared/name-list.js";

/** Whether writing to this name below `prefix` could land anywhere else, through `..`, a root or a link. */
function escapes(files: FileSystem, prefix: string, name: string): boolean {
  const parts = name.split("/");
  if (/^(\/|[a-z]:)/i.test(name) || parts.some((part) => /^\.\.[. ]*$/.test(part))) return true;
  return parts.some((_, index) => files.info(prefix + parts.slice(0, index + 1).join("/"))?.isLink);
}

/** Checks every entry before it writes any. */
function extract(
  files: FileSystem,
  archive: ZipArchive,
  entries: ZipEntry[],
  directory: string,
  nameOf: (entry: ZipEntry) => string,
): void {
  const prefix = asPrefix(files, directory || ".");
  const unsafe = entries.find((entry) => escapes(files, prefix, nameOf(entry)));
  if (unsafe) throw unreadableFile(archive.path, `its entry '${unsafe.name}' would be written outside '${prefix}'`);
  archive.reserve(entries);
  for (const entry of entries) {
    const path = prefix + nameOf(entry);
    files.makeDirectory(splitPath(path)[0]);
    if (!entry.name.endsWith("/")) files.write(path, archive.chunks(entry), entry.updated);
  }
}

export const zipExtractAll = builtin(
  {
    name: "zip extract all",
    summary: "Unpacks a zip archive with its directories, by default into a directory named after it.",
    parameters: [string("archive"), optional(string("directory"))],
    returns: "nothing",
    tableSteps: [{ does: "saves" }],
  },
  (rt, path, directory) => {
    const files = filesOf(rt);
    const archive = new ZipArchive(path, files.read(path), files);
    extract(files, archive, archive.entries, directory ?? withoutExtension(splitPath(path)[1]), ({ name }) => name);
  },
);

export const zipExtractFiles = builtin(
  {
    name: "zip extract files",
    summary: "Unpacks the named files of a zip archive, without their directories. Missing ones are passed over.",
    parameters: [string("archive"), nameList("files"), optional(string("directory"), "")],
    returns: "nothing",
    tableSteps: [{ does: "saves" }],
  },
  (rt, path, names, directory) => {
    const files = filesOf(rt);
    const archive = new ZipArchive(path, files.read(path), files);
    const matchers = names.map((name) => nameMatcher(rt, name.replaceAll("\\", "/").replace(/^\.\//, "")));
    const entries = archive.entries.filter(
      ({ name }) => !name.endsWith("/") && matchers.some((matches) => matches(name)),
    );
    const ownName = ({ name }: ZipEntry): string => splitPath(name)[1];
    if (new Set(entries.map(ownName)).size < entries.length) {
      throw unreadableFile(path, "two of the chosen files have the same name", "Extract them to separate directories.");
    }
    extract(files, archive, entries, directory, ownName);
  },
);
