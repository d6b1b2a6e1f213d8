import { builtin, type Builtin } from "../../declare/builtin.js";
import { optional, string } from "../../declare/parameters.js";
import { attempt } from "../../../errors/attempt.js";
import { ambiguousPath, fileNotFound } from "../../../errors/catalogue/files.js";
import { asPrefix, nativePath } from "../shared/paths.js";
import { entriesOf, hasFileWildcards, nameMatcher, requireKind } from "../shared/walk.js";
import { filesOf, processesOf } from "../../../host/capabilities.js";
import type { Runtime } from "../../../run/runtime.js";

/** Every existing path that fits, with wildcards in any of its parts. */
function expand(rt: Runtime, path: string): string[] {
  const files = filesOf(rt);
  let found = [""];
  for (const [part, name, separator] of path.matchAll(/([^/\\]*)([/\\]|$)/g)) {
    if (!hasFileWildcards(name)) {
      found = found.map((start) => start + part);
      continue;
    }
    const matches = nameMatcher(rt, name);
    found = found
      .flatMap((start) => attempt(() => entriesOf(files, start)) ?? [])
      .filter((entry) => matches(entry.name) && (entry.isDirectory || !separator))
      .map((entry) => entry.path + separator);
  }
  return found.filter((candidate) => files.info(candidate));
}

function resolver(kind: "path" | "file" | "directory"): Builtin {
  return builtin(
    {
      name: `resolve ${kind} name`,
      summary: `The full path of the one ${kind === "path" ? "file or directory" : kind} that fits a path with wildcards or a leading ~.`,
      parameters: [optional(string("path"), "")],
      returns: "string",
      tableSteps: [],
      functionOnly: true,
    },
    (rt, path) => {
      const files = filesOf(rt);
      const all = expand(
        rt,
        path.replace(/^~(?=[/\\]|$)/, () => processesOf(rt).systemInfo()["user directory"]),
      );
      const fitting = all.filter(
        (found) => kind === "path" || files.info(found)!.isDirectory === (kind === "directory"),
      );
      if (fitting.length > 1) throw ambiguousPath(path, nativePath(files, fitting[0]), nativePath(files, fitting[1]));
      if (all.length === 0) throw fileNotFound(path);
      if (kind !== "path") requireKind(files, fitting[0] ?? all[0], kind);
      const full = files.resolve(fitting[0]);
      return /[/\\]\.{0,2}$/.test(path) ? asPrefix(files, full) : full;
    },
  );
}

export const resolvePathName = resolver("path");
export const resolveFileName = resolver("file");
export const resolveDirectoryName = resolver("directory");
