import {
  ATTRIBUTES,
  BACKGROUND_COLOR,
  BACKGROUND_RGB,
  FIRST_ATTRIBUTE,
  RESET,
  TEXT_COLOR,
  TEXT_RGB,
} from "../../../host/console/codes.js";
import { findColor, parseHexColor } from "../../../host/console/colors.js";
import { builtin, type Builtin } from "../../declare/builtin.js";
import { boolean, convertAll, numeral, optional, seeing, SEES_NOTHING, validValue } from "../../declare/parameters.js";
import { badArgument } from "../../../errors/argument.js";
import { numberIn, stringIn, toSet, type ValueSet } from "../../../values/value.js";

function rgbIn(values: ValueSet): number | undefined {
  const channels = values.length === 3 ? convertAll(values, numberIn) : undefined;
  return channels?.reduce((rgb, channel) => rgb * 256 + Math.round(Math.max(0, Math.min(255, channel))), 0);
}

function colorSetter(layer: string, namedCode: number, rgbCode: number): Builtin {
  return builtin(
    {
      name: `${layer} color`,
      summary: `Sets the terminal's ${layer} colour by name, as '#RRGGBB', or by red, green and blue from 0 to 255.`,
      parameters: [
        optional(seeing(SEES_NOTHING, validValue("color or red")), "default"),
        optional(numeral("green")),
        optional(numeral("blue")),
      ],
      returns: "nothing",
    },
    (rt, color, ...channels) => {
      const name = stringIn(color) ?? "";
      const named = findColor(name);
      if (named) return rt.output.effect(namedCode + named.index);
      const rgb =
        parseHexColor(name) ?? rgbIn([...toSet(color), ...channels.filter((channel) => channel !== undefined)]);
      if (rgb === undefined) throw badArgument("color or red", "a colour's name, '#RRGGBB' or three numerals", color);
      rt.output.effect(rgbCode + rgb);
    },
  );
}

export const textColor = colorSetter("text", TEXT_COLOR, TEXT_RGB);
export const backgroundColor = colorSetter("background", BACKGROUND_COLOR, BACKGROUND_RGB);

function attribute(name: (typeof ATTRIBUTES)[number], what: string): Builtin {
  return builtin(
    {
      name,
      summary: `Turns ${what} on or off, or toggles it.`,
      parameters: [optional(boolean("on"))],
      returns: "nothing",
    },
    (rt, isOn) =>
      rt.output.effect(FIRST_ATTRIBUTE + 4 * ATTRIBUTES.indexOf(name) + (isOn === undefined ? 0 : isOn ? 2 : 1)),
  );
}

export const underscore = attribute("underscore", "underlining");
export const boldface = attribute("boldface", "bold text");
export const blinking = attribute("blinking", "blinking text");
export const reverse = attribute("reverse", "the exchange of text and background colour");

export const resetConsole = builtin(
  {
    name: "reset console",
    summary: "Returns the terminal to its own colours and plain text.",
    parameters: [],
    returns: "nothing",
  },
  (rt) => rt.output.effect(RESET),
);
