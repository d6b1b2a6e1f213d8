import { builtin, type Builtin } from "../../declare/builtin.js";
import { integer, oneOf, optional, string } from "../../declare/parameters.js";
import { badArgument } from "../../../errors/argument.js";
import type { Entry } from "../shared/walk.js";
import { localDateTime } from "../../../values/date.js";
import { findEntries, searchOption } from "./find.js";
import { directoryLister } from "./listing.js";

const MAX_CHOICES = 35;
const SEARCH = [
  optional(string("path"), ""),
  optional(string("pattern")),
  optional(integer("limit"), -1),
  optional(searchOption, "files"),
] as const;

const limitOf = (limit: number): number => (limit < 0 ? Infinity : Math.max(1, limit));

function searcher(isRecursive: boolean): Builtin {
  return builtin(
    {
      name: `search files${isRecursive ? " recursive" : ""}`,
      summary: `The paths that match in a directory${isRecursive ? " and below it" : ""}; with the limit 0, the first alone.`,
      parameters: SEARCH,
      returns: "any",
      tableSteps: [],
      functionOnly: true,
    },
    (rt, path, pattern, limit, kinds) => {
      const paths =
        findEntries(rt, { path, pattern, kinds, isRecursive }, limitOf(limit))?.map((entry) => entry.path) ?? [];
      return limit === 0 ? (paths[0] ?? "") : paths;
    },
  );
}

function counter(isRecursive: boolean): Builtin {
  return builtin(
    {
      name: `count files${isRecursive ? " recursive" : ""}`,
      summary: `How many names match in a directory${isRecursive ? " and below it" : ""}.`,
      parameters: SEARCH,
      returns: "numeral",
      tableSteps: [],
      functionOnly: true,
    },
    (rt, path, pattern, limit, kinds) =>
      findEntries(rt, { path, pattern, kinds, isRecursive }, limitOf(limit))?.length ?? 0,
  );
}

export const searchFiles = searcher(false);
export const searchFilesRecursive = searcher(true);
export const countFiles = counter(false);
export const countFilesRecursive = counter(true);
export const directoryListing = directoryLister(false);
export const directoryListingRecursive = directoryLister(true);

const RANKS = {
  oldest: (entry: Entry) => +entry.updated,
  newest: (entry: Entry) => -entry.updated,
  first: (_entry: Entry, index: number) => index,
  last: (_entry: Entry, index: number) => -index,
  biggest: (entry: Entry) => -entry.size,
  smallest: (entry: Entry) => entry.size,
};

export const chooseRecentFile = builtin(
  {
    name: "choose recent file",
    summary:
      "The name of the newest, oldest, first, last, biggest or smallest matching file, or the user's pick of several.",
    parameters: [
      string("prompt"),
      string("path"),
      string("pattern"),
      oneOf("order", Object.keys(RANKS) as (keyof typeof RANKS)[]),
      integer("count"),
    ],
    returns: "string",
    tableSteps: [],
    functionOnly: true,
  },
  (rt, prompt, path, pattern, order, count) => {
    if (count < 1 || count > MAX_CHOICES) throw badArgument("count", `from 1 to ${MAX_CHOICES}`, count);
    const found = findEntries(rt, { path, pattern, kinds: "files", isRecursive: false }) ?? [];
    if (found.length === 0) rt.status(`No file in '${path}' matches '${pattern}'.`);
    const ranked = found.map((entry, index) => ({ entry, rank: RANKS[order](entry, index) }));
    const choices = ranked
      .sort((left, right) => left.rank - right.rank)
      .slice(0, count)
      .map(({ entry }) => entry);
    if (count === 1 || choices.length === 0) return choices[0]?.name ?? "";
    rt.output.print(`Found ${found.length} files.\n${prompt}\n`);
    choices.forEach(({ name, updated, size }, index) => {
      rt.output.print(
        `${String(index + 1).padStart(4)} : ${name} (${localDateTime(updated)}, ${Math.ceil(size / 1024)} kB)\n`,
      );
    });
    for (;;) {
      rt.output.print("Please select: ");
      const answer = rt.host.readLine();
      if (answer === undefined) return "";
      const choice = choices[Number(answer) - 1];
      if (choice) return choice.name;
    }
  },
);
