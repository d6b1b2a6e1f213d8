import { carriedCompiler } from "../../../run/carried-compiler.js";
import { builtin, type Builtin, type Declaration } from "../../declare/builtin.js";
import { oneOf, optional, table } from "../../declare/parameters.js";
import { badArgument, badCall } from "../../../errors/argument.js";
import type { Border, CellStyle } from "../../../formats/style/style.js";
import type { Runtime } from "../../../run/runtime.js";
import { withContext } from "../../../tables/access/selection.js";
import { sequence } from "../../../tables/access/specifiers.js";
import type { Table } from "../../../tables/storage/table.js";
import { toText } from "../../../values/text.js";
import { stringIn, toSet, type Value } from "../../../values/value.js";
import { darken, lighten, luminance, toColor, toHex, type Rgb } from "../colors/palette.js";
import {
  attributePairs,
  between,
  border,
  readFormatting,
  unknownAttribute,
  type Formatting,
} from "../style/attributes.js";
import { cellRange, Painter } from "../style/paint.js";
import { CONSTANT_LIST, CONSTANT_SET, readConstants } from "./constants.js";

const LINES = ["", " Horizontal Lines", " Vertical Lines", " Gridlines"];
export const THEMES = ["Plain", "Gnu", "Zebra", "Quagga"].flatMap((family) => LINES.map((lines) => family + lines));
export const ATTRIBUTES = [
  "border color",
  "fill color",
  "sheet",
  "table",
  "frame",
  "pattern",
  "rule 0",
  "style 0",
] as const;
export const STRIPE_ROWS = optional(between(1, 1000)("pattern"), 1);
const NUMBERED = /^(?:rule|style) (\d+)$/;
export const SLATE: Rgb = [47, 84, 120];
const DARK_BELOW = 150;

type Options = ReadonlyMap<string, Value>;

const compiled = (rt: Runtime, code: string): (() => Value) =>
  carriedCompiler(rt, code).piece("expression", code) as () => Value;

/** Sets reach a theme written out in a string, or as they are. */
function setIn(rt: Runtime, value: Value): Value {
  const text = stringIn(value);
  if (!text?.trimStart().startsWith("{")) return value;
  const constants = readConstants(text);
  return constants?.length === 1 ? constants[0] : compiled(rt, text)();
}

/** Attribute names and values in turn, as in "freeze rows, 1, autofilter, 0". */
function formattingIn(rt: Runtime, value: Value): Formatting {
  const text = stringIn(value);
  const list = toSet(text === undefined ? value : (readConstants(text) ?? compiled(rt, `{${text}}`)()));
  if (list.length % 2) throw badCall(`The attribute '${toText(list.at(-1)!)}' has no value.`);
  return readFormatting(
    rt,
    Array.from({ length: list.length / 2 }, (_, pair) => [toText(list[2 * pair]), list[2 * pair + 1]]),
  );
}

function paintTheme(rt: Runtime, table: Table, theme: string, options: Options): void {
  const colorOption = (name: string): Rgb | undefined =>
    options.has(name) ? toColor(setIn(rt, options.get(name)!), rt) : undefined;
  const painter = (cell: CellStyle): Painter => new Painter(rt, table, { cell, layout: {} });
  const fill = colorOption("fill color") ?? SLATE;
  const isDark = luminance(fill) < DARK_BELOW;
  const line: Border = {
    thickness: "thin",
    color: toHex(colorOption("border color") ?? (isDark ? lighten(fill, 2) : darken(fill, 1.5))),
  };
  const stripeRows = Math.round(STRIPE_ROWS.convert(options.get("pattern") ?? STRIPE_ROWS.fallback!, rt));
  const [family] = theme.split(" ");

  if (/Horizontal|Grid/.test(theme)) painter({ top: line, bottom: line }).all("table");
  if (/Vertical|Grid/.test(theme)) painter({ left: line, right: line }).all("table");
  painter({ fillColor: "FFFFFF", boldface: true, vertical: "center" }).rows([0], "table");
  const shades = family === "Quagga" ? [10, 4] : family === "Zebra" ? [Infinity, 7] : [Infinity];
  shades.forEach((factor, stripe) => {
    const rows = sequence(1, table.length - 1).filter(
      (row) => Math.floor((row - 1) / stripeRows) % shades.length === stripe,
    );
    painter({ fillColor: toHex(lighten(fill, factor)) }).rows(rows, "table");
  });
  for (const coverage of ["sheet", "table"] as const) {
    if (options.has(coverage)) new Painter(rt, table, formattingIn(rt, options.get(coverage)!)).all(coverage);
  }
  // Last, so that a filled header keeps a text colour that can be read on it.
  if (family !== "Plain")
    painter({ fillColor: toHex(fill), textColor: isDark ? "FFFFFF" : "000000" }).rows([0], "table");
}

/** Each row takes the style of the first rule that holds, and of later ones too after a rule that ends in `>>`. */
function applyRules(rt: Runtime, table: Table, options: Options): void {
  const numbers = new Set([...options.keys()].flatMap((name) => NUMBERED.exec(name)?.[1] ?? []));
  const rules = [...numbers]
    .sort((left, right) => Number(left) - Number(right))
    .map((number) => {
      // On its own, style 0 is the header row's.
      const rule = options.get(`rule ${number}`);
      const style = options.get(`style ${number}`);
      if (rule === undefined && style !== undefined && number === "0")
        return { number, holds: (): Value => rt.context!.row === 0, continues: undefined, style };
      if (rule === undefined || style === undefined)
        throw badCall(`'rule ${number}' and 'style ${number}' need each other.`);
      const [code, continues] = toText(rule).split(/(\s>>\s*)$/);
      return { number, holds: compiled(rt, `(${code})`), continues, style };
    });
  if (rules.length === 0) return;
  withContext(rt, table, 0, undefined, (context) => {
    for (; context.row < table.length; context.row++) {
      for (const { number, holds, continues, style } of rules) {
        const result = holds();
        if (typeof result !== "boolean") throw badArgument(`rule ${number}`, "a condition", result);
        if (!result) continue;
        new Painter(rt, table, formattingIn(rt, style)).rows([context.row], "table");
        if (!continues) break;
      }
    }
  });
}

function paintFrame(rt: Runtime, table: Table, frame: Border): void {
  const [lastRow, lastColumn] = [table.length - 1, table.columns.length - 1];
  const painter = (cell: CellStyle): Painter => new Painter(rt, table, { cell, layout: {} });
  if (lastRow < 0 || lastColumn < 0) return;
  painter({ top: frame }).cells(cellRange(0, 0, 0, lastColumn));
  painter({ bottom: frame }).cells(cellRange(lastRow, lastRow, 0, lastColumn));
  painter({ left: frame }).cells(cellRange(0, lastRow, 0, 0));
  painter({ right: frame }).cells(cellRange(0, lastRow, lastColumn, lastColumn));
}

const themer = (traits: Pick<Declaration, "reaches" | "standsIn">): Builtin =>
  builtin(
    {
      name: "table style theme",
      summary: "Formats a table's header, stripes and lines in one go. Attributes vary the colours and add rules.",
      parameters: [table("table"), oneOf("theme", THEMES), attributePairs(0)],
      returns: "nothing",
      tableSteps: [],
      ...traits,
    },
    (rt, table, theme, pairs) => {
      const options = new Map(pairs);
      const unknown = pairs.find(([name]) => !ATTRIBUTES.some((known) => known === name) && !NUMBERED.test(name));
      if (unknown) throw unknownAttribute(unknown[0], ATTRIBUTES);
      paintTheme(rt, table, theme, options);
      applyRules(rt, table, options);
      if (options.has("frame")) paintFrame(rt, table, border("frame").convert(setIn(rt, options.get("frame")!), rt));
    },
  );

const NO_SET_OR_CONSTANTS = String.raw`^(?!\s*\{)|${CONSTANT_SET}`;

export const tableStyleTheme = themer({ reaches: "code" });
/** Only rules, and attributes that hold more than constants, need the compiler. */
export const plainTableStyleTheme = themer({
  standsIn: {
    argument: 2,
    unless: "^",
    orPairs: {
      pattern: "",
      "border color": NO_SET_OR_CONSTANTS,
      "fill color": NO_SET_OR_CONSTANTS,
      frame: NO_SET_OR_CONSTANTS,
      sheet: CONSTANT_LIST,
      table: CONSTANT_LIST,
      "style 0": CONSTANT_LIST,
    },
  },
});

export const listThemes = builtin(
  {
    name: "list themes",
    summary: "Prints the names of the style themes, and returns them.",
    parameters: [],
    returns: "set",
    tableSteps: [],
  },
  (rt) => {
    rt.output.print(`${THEMES.join("\n")}\n`);
    return [...THEMES];
  },
);
