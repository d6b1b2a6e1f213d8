import { builtin } from "../../declare/builtin.js";
import { optional, string } from "../../declare/parameters.js";
import { attempt } from "../../../errors/attempt.js";
import { asPrefix } from "../shared/paths.js";
import { entriesOf, isHidden, nameMatcher, type Entry } from "../shared/walk.js";
import { filesOf } from "../../../host/capabilities.js";
import type { Runtime } from "../../../run/runtime.js";
import { keywords } from "../../tables/shared/options.js";
import { decodeEntities } from "../../../formats/entities.js";
import { padEnd } from "../../../values/code-points.js";
import { localDateTime } from "../../../values/date.js";

const OPTIONS = [
  "files only",
  "colors",
  "file names ignore case",
  "full row cursor",
  "ignore case",
  "no deco",
  "no input",
  "alt screen",
];
const DEFAULT_PROMPT = "Number or name of a file or directory (blank to leave):";
const COLORS = { green: /\.(xls.?|csv)$/i, "sky blue": /\.doc.?$/i, red: /\.ppt.?$/i, pink: /\.pdf$/i };

function line({ name, isDirectory, size, updated }: Entry, index: number, isColored: boolean): string {
  const color = isColored && Object.entries(COLORS).find(([, pattern]) => pattern.test(name))?.[0];
  const label = padEnd(isDirectory ? `${name}/` : name, 40);
  const shown = color ? decodeEntities(`&${color};`) + label + decodeEntities("&previous;") : label;
  return `${String(index + 1).padStart(4)}  ${shown} ${String(isDirectory ? "" : size).padStart(12)}  ${localDateTime(updated)}\n`;
}

function browse(rt: Runtime, prompts: string, start: string, pattern: string, options: readonly string[]): string {
  const files = filesOf(rt);
  const [prompt, title] = prompts.split("\n", 2).reverse();
  const isFlat = options.includes("files only");
  const isColored = options.includes("colors") && !options.includes("no deco");
  const matches = nameMatcher(rt, pattern, options.includes("file names ignore case") || undefined);
  for (let directory = files.resolve(start); ;) {
    const entries = entriesOf(files, directory).filter(
      (entry) => !isHidden(entry) && (entry.isDirectory ? !isFlat : matches(entry.name)),
    );
    rt.output.print(`${title ?? directory}\n${entries.map((entry, index) => line(entry, index, isColored)).join("")}`);
    if (options.includes("no input")) return "";
    rt.output.print(`${prompt || DEFAULT_PROMPT} `);
    const answer = rt.host.readLine()?.trim();
    if (!answer) return "";
    const chosen = entries.find(({ name }) => name === answer) ?? entries[Number(answer) - 1];
    if (chosen && !chosen.isDirectory) return isFlat ? chosen.name : chosen.path;
    const next = chosen?.path ?? (/^([/\\]|\w:)/.test(answer) ? answer : asPrefix(files, directory) + answer);
    if (!isFlat && attempt(() => files.list(next))) directory = files.resolve(next);
  }
}

const PLACE = [optional(string("path"), "."), optional(string("pattern"), "*")] as const;

export const fileBrowser = builtin(
  {
    name: "file browser",
    summary: "Lists a directory and lets the user move about and pick a file. Blank if none is picked.",
    parameters: [optional(string("prompt"), ""), ...PLACE, optional(keywords("options", "option", OPTIONS), [])],
    returns: "string",
    tableSteps: [],
  },
  browse,
);

export const dir = builtin(
  {
    name: "dir",
    summary: "A short form of 'file browser', which only lists where nobody can answer.",
    parameters: PLACE,
    returns: "string",
    tableSteps: [],
  },
  (rt, path, pattern) =>
    browse(rt, "", path, pattern, ["colors", "file names ignore case", rt.host.terminal?.takesInput ? "" : "no input"]),
);
