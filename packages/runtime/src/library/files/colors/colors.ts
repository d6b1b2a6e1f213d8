import { builtin, type Builtin } from "../../declare/builtin.js";
import { inputOutput, inputType, numerals, printed, string } from "../../declare/parameters.js";
import { badArgument } from "../../../errors/argument.js";
import { outsideTable } from "../../../errors/catalogue/language.js";
import { rowNumber } from "../../../tables/access/specifiers.js";
import { numberIn } from "../../../values/value.js";
import {
  addToPalette,
  CATEGORY_COLUMN,
  color,
  colorAt,
  darken,
  findColor,
  lighten,
  NAME_COLUMN,
  paletteOf,
  readColor,
  weaken,
} from "./palette.js";

const SHADES = {
  lighten: { shade: lighten, prefix: "light", effect: "closer to white" },
  darken: { shade: darken, prefix: "dark", effect: "closer to black" },
  weaken: { shade: weaken, prefix: "weak", effect: "closer to grey" },
};
type Verb = keyof typeof SHADES;

const factor = inputType("a numeral above 0", (value) => (numberIn(value)! > 0 ? numberIn(value) : undefined));

export const globalColorTable = builtin(
  {
    name: "global color table",
    summary: "The name of the table of named colours. A program that mentions the table has it from the start.",
    parameters: [],
    returns: "string",
  },
  (rt) => paletteOf(rt).name,
);

export const addColor = builtin(
  {
    name: "add color",
    summary: "Gives a colour a new name in the palette.",
    parameters: [string("name"), string("category"), color("color")],
    returns: "nothing",
    tableSteps: [],
  },
  (rt, name, category, rgb) => {
    if (findColor(paletteOf(rt), name) >= 0) throw badArgument("name", "a color name that is not taken", name);
    addToPalette(paletteOf(rt), name, "user defined", category, rgb);
  },
);

export const rgb = builtin(
  {
    name: "rgb",
    summary: "Turns the colour in a variable into red, green and blue levels. Returns what is wrong, or a blank.",
    parameters: [inputOutput("color")],
    returns: "string",
    tableSteps: [],
  },
  (rt, target) => {
    const result = readColor(rt, target.get());
    if (typeof result === "string") return result;
    target.set(result);
    return "";
  },
);

function shadeOfOne(verb: Verb): Builtin {
  return builtin(
    {
      name: `${verb} color`,
      summary: `The levels of a colour that is ${SHADES[verb].effect} by a factor.`,
      parameters: [color("color"), factor("factor")],
      returns: "set",
      tableSteps: [],
      functionOnly: true,
    },
    (_rt, levels, amount) => SHADES[verb].shade(levels, amount),
  );
}

function shadesOfMany(verb: Verb): Builtin {
  const { shade, prefix, effect } = SHADES[verb];
  return builtin(
    {
      name: `${verb} colors`,
      summary: `Adds shades of the palette's colours that are ${effect}, named '${prefix}', the name and a suffix.`,
      parameters: [numerals("rows"), printed("suffix"), factor("factor")],
      returns: "nothing",
      tableSteps: [],
    },
    (rt, numbers, suffix, amount) => {
      const palette = paletteOf(rt);
      const rows = numbers.map((number) => rowNumber(palette, number));
      const outside = rows.find((row) => row === 0 || row >= palette.length);
      if (outside !== undefined) throw outsideTable(palette.name, "row", outside);
      for (const row of rows) {
        const name = `${prefix} ${palette.text(row, NAME_COLUMN)} ${suffix}`.trimEnd();
        addToPalette(
          palette,
          name,
          `${verb}ed`,
          palette.text(row, CATEGORY_COLUMN),
          shade(colorAt(palette, row), amount),
        );
      }
    },
  );
}

export const lightenColor = shadeOfOne("lighten");
export const darkenColor = shadeOfOne("darken");
export const weakenColor = shadeOfOne("weaken");
export const lightenColors = shadesOfMany("lighten");
export const darkenColors = shadesOfMany("darken");
export const weakenColors = shadesOfMany("weaken");
