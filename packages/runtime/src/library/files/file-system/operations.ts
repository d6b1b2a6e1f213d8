import { withoutPassword } from "../../../errors/passwords.js";
import {
  alreadyExists,
  downloadFailed,
  fileFailure,
  fileNotFound,
  invalidPath,
  pathNotFound,
} from "../../../errors/catalogue/files.js";
import { notAvailable } from "../../../errors/catalogue/language.js";
import { isWithin, splitPath } from "../shared/paths.js";
import { requireKind } from "../shared/walk.js";
import { networkOf } from "../../../host/capabilities.js";
import type { FileSystem } from "../../../host/system.js";
import type { Runtime } from "../../../run/runtime.js";

const DEFAULT_TIMEOUT_SECONDS = 60;

function requireExisting(files: FileSystem, path: string, kind: "file" | "directory"): void {
  if (path === "") throw fileNotFound(path);
  if (!files.info(path) && !files.info(`${path}/..`)) throw pathNotFound(path);
  requireKind(files, path, kind);
}

function requireVacant(files: FileSystem, path: string): void {
  if (path === "") throw invalidPath(path);
  if (files.info(path)) throw alreadyExists(path);
}

export function createDirectory(files: FileSystem, path: string): void {
  if (path !== "" && files.info(path)) requireKind(files, path, "directory");
  requireVacant(files, path);
  files.makeDirectory(path);
}

export function deleteFile(files: FileSystem, path: string): void {
  if (!files.info(path)?.isLink) requireExisting(files, path, "file");
  files.remove(path);
}

export function deleteDirectory(files: FileSystem, path: string): void {
  requireExisting(files, path, "directory");
  files.remove(path);
}

export function rename(files: FileSystem, from: string, to: string, kind: "file" | "directory"): void {
  requireExisting(files, from, kind);
  // Where case does not count, the new spelling of a name seems to exist already.
  const [directory, name] = splitPath(to);
  const isRespelling =
    from !== to && from.toLowerCase() === to.toLowerCase() && !files.list(directory || ".").includes(name);
  if (!isRespelling) requireVacant(files, to);
  if (!isRespelling && isWithin(files, to, from)) throw fileFailure(to, `it lies inside '${from}'`);
  files.rename(from, to);
}

export function copyFile(files: FileSystem, from: string, to: string, overwrites: boolean): void {
  requireExisting(files, from, "file");
  if (!overwrites) requireVacant(files, to);
  if (files.copy) files.copy(from, to);
  else files.write(to, [files.read(from)]);
}

export function createLink(files: FileSystem, path: string, target: string): void {
  if (!files.link) throw notAvailable("links");
  if (target === "" || !files.info(target)) throw fileNotFound(target);
  requireVacant(files, path);
  files.link(path, target);
}

export function download(rt: Runtime, files: FileSystem, address: string, path: string, overwrites: boolean): void {
  const network = networkOf(rt);
  const url = /^[a-z][a-z\d+.-]*:\/\//i.test(address) ? address : `http://${address}`;
  if (!/^https?:/i.test(url)) throw downloadFailed(url, "only http and https are supported");
  if (!overwrites) requireVacant(files, path);
  const timeout = Number(rt.host.environment("B4PJS_DOWNLOAD_TIMEOUT"));
  rt.host.flush?.();
  files.write(path, [network.download(url, timeout > 0 ? timeout : DEFAULT_TIMEOUT_SECONDS)]);
  rt.status(`Downloaded '${withoutPassword(url)}' to '${path}'.`);
}
