import type { FileSystem } from "../../../host/system.js";

export const nativePath = (files: FileSystem, path: string): string => path.replace(/[/\\]/g, files.separator);

/** Ready to have a name appended. A blank path, which is the working directory, stays blank. */
export function asPrefix(files: FileSystem, directory: string): string {
  return nativePath(files, directory === "" || /[/\\]$/.test(directory) ? directory : `${directory}/`);
}

/** The directory keeps its last separator. */
export function splitPath(path: string): [directory: string, name: string] {
  const end = Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1;
  return [path.slice(0, end), path.slice(end)];
}

/** Whether `path` is `directory` or lies below it. */
export function isWithin(files: FileSystem, path: string, directory: string): boolean {
  return asPrefix(files, files.resolve(path)).startsWith(asPrefix(files, files.resolve(directory)));
}

export const withoutExtension = (name: string): string => name.replace(/(?<=.)\.[^.]*$/, "");
