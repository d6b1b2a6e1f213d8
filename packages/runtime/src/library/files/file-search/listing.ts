import { builtin, type Builtin } from "../../declare/builtin.js";
import { optional, string } from "../../declare/parameters.js";
import { asPrefix } from "../shared/paths.js";
import { isHidden, type Entry } from "../shared/walk.js";
import { filesOf } from "../../../host/capabilities.js";
import type { FileSystem } from "../../../host/system.js";
import { resultTable } from "../../../tables/edit/lifecycle.js";
import { localDateTime } from "../../../values/date.js";
import type { Value } from "../../../values/value.js";
import { findEntries, searchOption } from "./find.js";

const HEADERS = ["Path", "Name", "Date Created", "Time Created", "Date Updated", "Time Updated"];
const FLAG_HEADERS = ["Directory", "System", "Hidden", "Archive", "Read Only"];

function rowFor(files: FileSystem, entry: Entry): Value[] {
  const { directory, name, isDirectory } = entry;
  const flags = [isDirectory, false, isHidden(entry), false, files.permits?.(entry.path, "write") === false];
  return [
    asPrefix(files, files.resolve(directory || ".")),
    isDirectory ? asPrefix(files, name) : name,
    ...[entry.created, entry.updated].flatMap((instant) => String(localDateTime(instant)).split(" ")),
    ...flags.map((flag) => (flag ? "Yes" : "No")),
    entry.size,
  ];
}

/** `moreColumns` gives further cells for an entry, by header. */
export function directoryLister(
  isRecursive: boolean,
  moreColumns?: (files: FileSystem, entry: Entry) => Iterable<[string, string]>,
): Builtin {
  return builtin(
    {
      name: `${moreColumns ? "advanced " : ""}directory listing${isRecursive ? " recursive" : ""}`,
      summary:
        `Lists a directory${isRecursive ? " and all below it" : ""} in a table` +
        `${moreColumns ? ", with the properties of Office files" : ""}. Returns the count, or -1 for a bad path.`,
      parameters: [
        string("table"),
        optional(string("path"), ""),
        optional(string("pattern")),
        optional(searchOption, "files and directories"),
      ],
      returns: "numeral",
      tableSteps: [{ does: "makes" }],
    },
    (rt, name, path, pattern, kinds) => {
      const files = filesOf(rt);
      const entries = findEntries(rt, { path, pattern, kinds, isRecursive });
      const table = resultTable(rt, name);
      table.replace();
      if (!entries) return -1;
      table.appendRow([...HEADERS, ...FLAG_HEADERS, "Size"]);
      for (const entry of entries) {
        table.appendRow(rowFor(files, entry));
        for (const [header, text] of moreColumns?.(files, entry) ?? []) {
          const column = table.findColumn(header);
          table.set(table.length - 1, column < 0 ? table.addHeader(header) : column, text);
        }
      }
      return entries.length;
    },
  );
}
