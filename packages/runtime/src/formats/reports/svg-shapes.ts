import { element, escapeMarkup } from "../markup/escape.js";

export const FONT_SIZE = 12;
/** SVG cannot measure text, so layouts reckon with an average letter. */
export const LETTER_WIDTH = 6.6;
export const [INK, GRID] = ["#404040", "#d9d9d9"];

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

type Attributes = Record<string, string | number | undefined>;

export const rounded = (number: number): number => Math.round(number * 10) / 10;

/** `tip` is what a pointer over it shows. */
export function shape(name: string, attributes: Attributes, tip = ""): string {
  const short = Object.entries(attributes).map(
    ([key, value]) => [key, typeof value === "number" ? rounded(value) : value] as const,
  );
  return element(name, Object.fromEntries(short), tip && element("title", {}, escapeMarkup(tip)));
}

export function shortened(text: string, room: number): string {
  const [letters, most] = [[...text], Math.max(2, Math.floor(room / LETTER_WIDTH))];
  return letters.length <= most ? text : `${letters.slice(0, most - 1).join("")}…`;
}

/** Centred on `y`. */
export function label(
  text: string,
  x: number,
  y: number,
  anchor: "start" | "middle" | "end",
  more: Attributes = {},
): string {
  return element(
    "text",
    { x: rounded(x), y: rounded(y), dy: ".35em", "text-anchor": anchor, ...more },
    escapeMarkup(text),
  );
}

export const turned = (degrees: number, x: number, y: number): Attributes => ({
  transform: `rotate(${degrees} ${rounded(x)} ${rounded(y)})`,
});

export const pointList = (points: readonly (readonly number[])[]): string =>
  points.map((point) => point.map(rounded).join()).join(" ");
