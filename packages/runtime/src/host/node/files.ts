import type { Stats } from "node:fs";
import {
  accessDenied,
  acrossDevices,
  alreadyExists,
  directoryNotEmpty,
  fileFailure,
  fileLocked,
  fileNotFound,
  invalidPath,
  notADirectory,
  notAFile,
  pathNotFound,
  writeProtected,
} from "../../errors/catalogue/files.js";
import { B4PError } from "../../errors/error.js";
import type { FileSystem } from "../system.js";
import { checksum, deflate, deflateAll, inflate } from "./deflate.js";
import { nodeModule } from "./modules.js";
import { openFile } from "./open-file.js";
import { readWhole, versionOf } from "./read-file.js";
import { chunksOfFile, saveFile } from "./save.js";

const FAILURES: Record<string, ((path: string) => B4PError) | undefined> = {
  ENOENT: fileNotFound,
  EACCES: accessDenied,
  EPERM: accessDenied,
  ERR_ACCESS_DENIED: accessDenied,
  EROFS: writeProtected,
  ENOTEMPTY: directoryNotEmpty,
  EBUSY: fileLocked,
  EEXIST: alreadyExists,
  ENAMETOOLONG: invalidPath,
  ERR_INVALID_ARG_VALUE: invalidPath,
  EXDEV: acrossDevices,
  EISDIR: notAFile,
  ENOTDIR: notADirectory,
};

function succeeds<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export function nodeFiles(): FileSystem {
  const fs = nodeModule("fs");
  const paths = nodeModule("path");
  // Not the process's own directory, which other runs share.
  let current: string | undefined;
  const workingDirectory = (): string => current ?? process.cwd();
  const resolve = (path: string): string => paths.resolve(workingDirectory(), path.replaceAll("\\", "/"));
  const statOf = (full: string): Stats | undefined => succeeds(() => fs.statSync(full, { throwIfNoEntry: false }));
  const permits = (full: string, mode: number): boolean => succeeds(() => (fs.accessSync(full, mode), true)) ?? false;

  /** Runs `action` on the absolute path, and reports the system's failures under the path as it was written. */
  function at<Result>(path: string, action: (full: string) => Result): Result {
    try {
      return action(resolve(path));
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (error instanceof B4PError || !code) throw error;
      if (code === "ENOENT" && !statOf(paths.dirname(resolve(path)))) throw pathNotFound(path);
      throw FAILURES[code]?.(path) ?? fileFailure(path, message.replace(/^\w+: |, \w+( '.*)?$/gs, ""));
    }
  }

  return {
    separator: paths.sep,
    workingDirectory,
    resolve,
    changeDirectory: (path) =>
      at(path, (full) => {
        fs.opendirSync(full).closeSync();
        current = full;
      }),
    info(path) {
      const own = succeeds(() => fs.lstatSync(resolve(path), { throwIfNoEntry: false }));
      if (!own) return undefined;
      const isLink = own.isSymbolicLink();
      const stat = (isLink && statOf(resolve(path))) || own;
      const isDirectory = stat.isDirectory();
      const created = stat.birthtimeMs ? stat.birthtime : stat.mtime;
      return { isDirectory, isLink, size: isDirectory ? 0 : stat.size, created, updated: stat.mtime };
    },
    list: (path) => at(path, (full) => fs.readdirSync(full)),
    read: Object.assign((path: string) => at(path, (full) => readWhole(path, full)), {
      open: (path: string, smallest: number) => openFile(path, resolve(path), smallest),
      version: (path: string) => versionOf(resolve(path)),
    }),
    write(path, chunks, updated) {
      if (!path) throw invalidPath(path);
      at(path, (full) => saveFile(path, full, { chunks, updated }));
    },
    copy(from, to) {
      if (!to) throw invalidPath(to);
      const { mode } = at(from, (source) => (fs.accessSync(source, fs.constants.R_OK), fs.statSync(source)));
      at(to, (full) => saveFile(to, full, { chunks: chunksOfFile(from, resolve(from)), mode }));
    },
    makeDirectory: (path) => void at(path, (full) => fs.mkdirSync(full, { recursive: true })),
    remove: (path) => at(path, (full) => (fs.lstatSync(full).isDirectory() ? fs.rmdirSync(full) : fs.unlinkSync(full))),
    rename(from, to) {
      at(from, (source) => fs.lstatSync(source));
      at(to, (target) => fs.renameSync(resolve(from), target));
    },
    link(path, target) {
      const type = statOf(resolve(target))?.isDirectory() ? "junction" : "file";
      at(path, (full) => fs.symlinkSync(resolve(target), full, type));
    },
    permits: (path, access) => permits(resolve(path), access === "read" ? fs.constants.R_OK : fs.constants.W_OK),
    deflate,
    deflateAll,
    inflate,
    checksum,
    space(path) {
      const { bsize, blocks, bavail } = at(path, (full) => fs.statfsSync(full));
      return { total: bsize * blocks, free: bsize * bavail };
    },
  };
}
