import { builtin } from "../../declare/builtin.js";
import { oneOf, optional, string } from "../../declare/parameters.js";
import { badCall } from "../../../errors/argument.js";
import { fileNotFound } from "../../../errors/catalogue/files.js";
import { splitPath, withoutExtension } from "../shared/paths.js";
import { entriesOf, hasFileWildcards, nameMatcher, walk } from "../shared/walk.js";
import { saveZip, type ZipInput } from "../../../formats/zip/write.js";
import { filesOf } from "../../../host/capabilities.js";
import type { FileSystem } from "../../../host/system.js";

const EVERYTHING = { isRecursive: true, includesHidden: true, skipsUnreadable: false };

/** A relative path is stored as it is given. One that starts elsewhere is stored from its last part on. */
function pathsByName(files: FileSystem, source: string): [name: string, path: string][] {
  const isOutside = /^([/\\]|\w:)|(^|[/\\])\.\.([/\\]|$)/.test(source);
  const base = files.resolve(isOutside ? `${source}/..` : ".");
  const below = files.info(source)!.isDirectory ? [...walk(files, source, EVERYTHING)].map(({ path }) => path) : [];
  return [source, ...below].map((path) => [
    files.resolve(path).slice(base.length).replaceAll("\\", "/").replace(/^\//, ""),
    path,
  ]);
}

function* inputs(files: FileSystem, paths: Map<string, string>, archive: string): Iterable<ZipInput> {
  for (const [name, path] of paths) {
    const { isDirectory, updated } = files.info(path)!;
    if (name === "" || files.resolve(path) === files.resolve(archive)) continue;
    yield isDirectory ? { name: `${name}/`, updated, chunks: [] } : { name, updated, chunks: [files.read(path)] };
  }
}

export const zipCompress = builtin(
  {
    name: "zip compress",
    summary: "Packs a file, a directory or all that match a pattern into a zip archive.",
    parameters: [string("source"), optional(string("archive"), ""), optional(oneOf("format", ["zip"]))],
    returns: "nothing",
    tableSteps: [{ does: "saves" }],
  },
  (rt, source, given) => {
    const files = filesOf(rt);
    const info = source === "" ? undefined : files.info(source);
    const [directory, pattern] = splitPath(source);
    if (!info && given === "" && hasFileWildcards(pattern))
      throw badCall("A source with wildcards needs an archive name.");
    const matches = nameMatcher(rt, pattern);
    const sources = info
      ? [source]
      : entriesOf(files, directory)
          .filter(({ name }) => matches(name))
          .map(({ path }) => path);
    if (sources.length === 0) throw fileNotFound(source);
    const [, ownName] = splitPath(files.resolve(source));
    const stem = given || (info?.isDirectory ? ownName : withoutExtension(ownName));
    const archive = given && /\.\w+$/.test(given) ? given : `${stem}.zip`;
    if (files.resolve(archive) === files.resolve(source))
      throw badCall(`The archive would replace its source '${source}'.`);
    const paths = new Map(sources.flatMap((path) => pathsByName(files, path)));
    saveZip(files, archive, inputs(files, paths, archive), 6);
  },
);
