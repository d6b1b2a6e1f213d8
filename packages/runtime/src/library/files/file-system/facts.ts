import { builtin, type Builtin } from "../../declare/builtin.js";
import { optional, string } from "../../declare/parameters.js";
import { notAFile } from "../../../errors/catalogue/files.js";
import { notAvailable } from "../../../errors/catalogue/language.js";
import { splitPath } from "../shared/paths.js";
import { nameMatcher, requireKind, walk, type Entry } from "../shared/walk.js";
import { filesOf } from "../../../host/capabilities.js";

const totalSize = (entries: readonly Entry[]): number => entries.reduce((sum, { size }) => sum + size, 0);

function existence(kind: "file" | "directory"): Builtin {
  return builtin(
    {
      name: `${kind} existing`,
      summary: `Whether a ${kind} has this path.`,
      parameters: [string("path")],
      returns: "boolean",
      tableSteps: [],
      functionOnly: true,
    },
    (rt, path) => filesOf(rt).info(path)?.isDirectory === (kind === "directory"),
  );
}

export const fileExisting = existence("file");
export const directoryExisting = existence("directory");

function accessTest(access: "read" | "write", ending: "access" | "accessible" | "access repeat if locked"): Builtin {
  const repeats = ending.endsWith("locked");
  return builtin(
    {
      name: `${access} ${ending}`,
      summary: `Whether a file or directory exists and permits ${access} access.${repeats ? " At a terminal, offers to try again." : ""}`,
      parameters: [string("path")],
      returns: "boolean",
      tableSteps: [{ does: "saves" }],
    },
    (rt, path) => {
      const files = filesOf(rt);
      while (files.info(path)) {
        if (files.permits?.(path, access) ?? true) return true;
        if (!repeats || !rt.host.terminal?.takesInput) break;
        rt.host.writeStatus(`'${path}' is locked or protected. Press Enter to try again, or type 'no': `);
        if (rt.host.readLine() !== "") break;
      }
      return false;
    },
  );
}

export const readAccess = accessTest("read", "access");
export const writeAccess = accessTest("write", "access");
export const readAccessible = accessTest("read", "accessible");
export const writeAccessible = accessTest("write", "accessible");
export const readAccessRepeatIfLocked = accessTest("read", "access repeat if locked");
export const writeAccessRepeatIfLocked = accessTest("write", "access repeat if locked");

export const directorySize = builtin(
  {
    name: "directory size",
    summary: "The bytes in a directory's files at any depth, hidden ones aside.",
    parameters: [optional(string("path"), "")],
    returns: "numeral",
    tableSteps: [{ does: "saves" }],
    functionOnly: true,
  },
  (rt, path) => {
    requireKind(filesOf(rt), path, "directory");
    return totalSize([...walk(filesOf(rt), path, { isRecursive: true, includesHidden: false, skipsUnreadable: true })]);
  },
);

export const fileSize = builtin(
  {
    name: "file size",
    summary: "The bytes in a file, or in all that match a pattern; -1 if there is none.",
    parameters: [string("path")],
    returns: "numeral",
    tableSteps: [{ does: "saves" }],
    functionOnly: true,
  },
  (rt, path) => {
    const files = filesOf(rt);
    const info = files.info(path);
    if (info?.isDirectory) throw notAFile(path);
    if (info) return info.size;
    const [directory, pattern] = splitPath(path);
    const matches = nameMatcher(rt, pattern);
    const entries = [...walk(files, directory, { isRecursive: false, includesHidden: false, skipsUnreadable: true })];
    const found = entries.filter(({ isDirectory, name }) => !isDirectory && matches(name));
    return found.length > 0 ? totalSize(found) : -1;
  },
);

function spaceOnDisk(name: string, part: "total" | "free"): Builtin {
  return builtin(
    {
      name,
      summary: `The ${part} bytes of the volume that holds a path.`,
      parameters: [optional(string("path"), ".")],
      returns: "numeral",
      tableSteps: [{ does: "saves" }],
      functionOnly: true,
    },
    (rt, path) => {
      const space = filesOf(rt).space?.(path);
      if (!space) throw notAvailable("disk space");
      return space[part];
    },
  );
}

export const diskSpace = spaceOnDisk("disk space", "total");
export const diskSpaceFree = spaceOnDisk("disk space free", "free");
