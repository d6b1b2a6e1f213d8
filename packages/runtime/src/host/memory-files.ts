import {
  directoryNotEmpty,
  fileNotFound,
  invalidPath,
  notADirectory,
  notAFile,
  pathNotFound,
} from "../errors/catalogue/files.js";
import { joinBytes } from "../values/bytes.js";
import type { FileSystem } from "./system.js";

/** Files in memory, below the working directory `/`. The directories in the initial paths are created. */
export function memoryFiles(initial: Record<string, string | Uint8Array> = {}): FileSystem {
  // By absolute path. A directory has no bytes.
  const entries = new Map<string, { bytes?: Uint8Array; updated: Date }>([["/", { updated: new Date() }]]);
  let current = "/";

  function resolve(path: string): string {
    const parts: string[] = [];
    for (const part of (/^[/\\]/.test(path) ? path : `${current}/${path}`).split(/[/\\]/)) {
      if (part === "..") parts.pop();
      else if (part && part !== ".") parts.push(part);
    }
    return `/${parts.join("/")}`;
  }

  function existing(path: string): Uint8Array | undefined {
    const entry = entries.get(resolve(path));
    if (!entry) throw fileNotFound(path);
    return entry.bytes;
  }

  function directory(path: string): string {
    if (existing(path)) throw notADirectory(path);
    return resolve(path);
  }

  function vacancy(path: string): string {
    if (!path) throw invalidPath(path);
    if (!files.info(`${path}/..`)?.isDirectory) throw pathNotFound(path);
    if (files.info(path)?.isDirectory) throw notAFile(path);
    return resolve(path);
  }

  const files: FileSystem = {
    separator: "/",
    resolve,
    workingDirectory: () => current,
    changeDirectory: (path) => void (current = directory(path)),
    info(path) {
      const { bytes, updated } = entries.get(resolve(path)) ?? {};
      return updated && { isDirectory: !bytes, isLink: false, size: bytes?.length ?? 0, created: updated, updated };
    },
    list(path) {
      const parent = directory(path);
      const children = [...entries.keys()].filter((key) => key !== "/" && resolve(`${key}/..`) === parent);
      return children.map((key) => key.split("/").pop()!);
    },
    read(path) {
      const bytes = existing(path);
      if (!bytes) throw notAFile(path);
      return bytes;
    },
    write(path, chunks, updated = new Date()) {
      entries.set(vacancy(path), { bytes: joinBytes(chunks), updated });
    },
    makeDirectory(path) {
      if (files.info(path)) return void directory(path);
      files.makeDirectory(`${path}/..`);
      entries.set(resolve(path), { updated: new Date() });
    },
    remove(path) {
      if (!existing(path) && (files.list(path).length > 0 || resolve(path) === "/")) throw directoryNotEmpty(path);
      entries.delete(resolve(path));
    },
    rename(from, to) {
      existing(from);
      const source = resolve(from);
      const target = vacancy(to);
      for (const [key, entry] of [...entries]) {
        if (!`${key}/`.startsWith(`${source}/`)) continue;
        entries.delete(key);
        entries.set(target + key.slice(source.length), entry);
      }
    },
  };
  for (const [path, contents] of Object.entries(initial)) {
    files.makeDirectory(`${path}/..`);
    files.write(path, [typeof contents === "string" ? new TextEncoder().encode(contents) : contents]);
  }
  return files;
}
