import { withoutCodes } from "../../../host/console/codes.js";
import { builtin } from "../../declare/builtin.js";
import {
  boolean,
  integer,
  numeral,
  oneOf,
  optional,
  printed,
  repeated,
  set,
  string,
  type Parameter,
} from "../../declare/parameters.js";
import { badArgument, badCall } from "../../../errors/argument.js";
import { checkSize } from "../../../errors/limits.js";
import type { Runtime } from "../../../run/runtime.js";
import type { Value, ValueSet } from "../../../values/value.js";
import { layOut, type Layout } from "./layout.js";
import { onScreen, screenSize } from "./screen.js";

const NARROWEST = 10;
const WIDEST = 100_000;

export const SETTINGS = {
  align: optional(oneOf("align", ["left", "center", "right", "full"]), "left"),
  leftMargin: optional(numeral("left margin"), 1),
  rightMargin: optional(numeral("right margin"), -1),
  wrap: optional(oneOf("wrap", ["no", "yes", "word"]), "word"),
  indent: optional(integer("indent"), 0),
  tabInterval: optional(integer("tab interval"), 8),
  firstTab: optional(integer("first tab")),
  style: optional(boolean("style"), true),
  paragraph: optional(boolean("paragraph"), true),
};
const SETTING = oneOf(
  "settings",
  Object.values(SETTINGS).map(({ name }) => name),
);

function readSettings(rt: Runtime, pairs: ValueSet): Layout & { style: boolean; paragraph: boolean } {
  if (pairs.length % 2 === 1) throw badArgument("settings", "pairs of a name and a value", pairs);
  const given = new Map<string, Value>();
  for (let index = 0; index < pairs.length; index += 2) given.set(SETTING.convert(pairs[index], rt), pairs[index + 1]);
  const setting = <Type>({ name, convert, fallback }: Parameter<Type>): Type =>
    given.has(name) ? convert(given.get(name)!, rt) : fallback!;

  const { columns } = screenSize(rt);
  const left = Math.max(1, onScreen(setting(SETTINGS.leftMargin), columns)) - 1;
  const right = checkSize("columns", onScreen(setting(SETTINGS.rightMargin), columns), WIDEST);
  const indent = setting(SETTINGS.indent);
  if (left + Math.max(0, indent) + NARROWEST > right)
    throw badCall(`The margins and indent must leave ${NARROWEST} characters for text.`);
  const tab = <Type extends number | undefined>(parameter: Parameter<Type>, least: number): Type => {
    const position = setting(parameter);
    const most = Math.max(8, right - NARROWEST);
    if (position !== undefined && (position < least || position > most))
      throw badArgument(parameter.name, `from ${least} to ${most}`, position);
    return position;
  };
  return {
    align: setting(SETTINGS.align),
    wrap: setting(SETTINGS.wrap),
    left,
    right,
    indent,
    tabInterval: tab(SETTINGS.tabInterval, 0),
    firstTab: tab(SETTINGS.firstTab, 2),
    style: setting(SETTINGS.style),
    paragraph: setting(SETTINGS.paragraph),
  };
}

/** Texts run on until a blank one, which is an empty line. */
function joinParagraphs(texts: readonly string[]): string {
  return texts.map((text, index) => (index > 0 && !(text && texts[index - 1]) ? `\n${text}` : text)).join("");
}

function formatRows(rt: Runtime, pairs: ValueSet, texts: readonly string[]): string[] {
  const settings = readSettings(rt, pairs);
  if (texts.length === 0) return [];
  const text = settings.paragraph ? joinParagraphs(texts) : texts.join("\n");
  const rows = text.split("\n").flatMap((paragraph) => layOut(paragraph, settings));
  return settings.style ? rows : rows.map(withoutCodes);
}

const PARAMETERS = [set("settings"), repeated(printed("text"))] as const;

export const format = builtin(
  {
    name: "format",
    summary: "Wraps and aligns text between margins, as a set of rows.",
    parameters: PARAMETERS,
    returns: "set",
  },
  formatRows,
);

export const formatPrint = builtin(
  {
    name: "format print",
    summary: "Prints text as format lays it out, and counts the rows.",
    parameters: PARAMETERS,
    returns: "numeral",
  },
  (rt, pairs, texts) => {
    const rows = formatRows(rt, pairs, texts);
    for (const row of rows) rt.output.print(`${row}\n`);
    return rows.length;
  },
);

export const printBar = builtin(
  {
    name: "print bar",
    summary: "Prints a line of a repeated pattern, by default across the screen.",
    parameters: [optional(string("pattern"), ""), optional(numeral("count"), -1), optional(numeral("offset"), 0)],
    returns: "nothing",
  },
  (rt, pattern, count, givenOffset) => {
    const { columns } = screenSize(rt);
    const offset = Math.max(0, onScreen(givenOffset, columns));
    const length = Math.max(0, onScreen(count, columns) - (count < 1 ? offset : 0));
    checkSize("columns", offset + length, WIDEST);
    const characters = [...(pattern || "_")];
    const bar = Array.from({ length }, (_, index) => characters[index % characters.length]);
    rt.output.print(`${" ".repeat(offset)}${bar.join("")}\n`);
  },
);
