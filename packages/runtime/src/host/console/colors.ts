import type { Theme } from "../terminal.js";

export const PREVIOUS_COLOR = 0x120;
const DEFAULT_COLOR = 0x121;
const FIRST_HUE = 0x10;
const FIRST_THEME_COLOR = 0x100;

const GRAYS = "black 00,very dark gray 40,dark gray 55,gray 80,light gray c0,very light gray e0,white ff";
const HUES =
  "red ff0000,scarlet ff4000,mandarin ff8000,orange ffc000,mango ffe000,chrome fff000,yellow ffff00,lemon e0ff00," +
  "granny c0ff00,chartreuse 80ff00,green 00ff00,spring green 00ff80,turquoise 00ffc0,cyan 00ffff,sky blue 00e0ff," +
  "aquamarine 00c0ff,azure 00a0ff,ocean 0080ff,sapphire 0060ff,lapis 0040ff,royal blue 0020ff,blue 0000ff," +
  "admiral 4000ff,ultramarine 6000ff,violet 8000ff,purple a000ff,electric c000ff,phlox e000ff,magenta ff00ff," +
  "pink ff00c0,carmine ff0080,cold red ff0040,brown 964b00,beige f5f5dc,tan d2b48c,salmon ff91a4";

/** In the order of their codes. */
export const DEFAULT_THEME: Theme = new Map(
  Object.entries({
    neutral: "light gray",
    high: "white",
    medium: "light gray",
    low: "gray",
    bad: "red",
    warning: "orange",
    info: "sky blue",
    ok: "green",
    start: "cyan",
    active: "yellow",
    pause: "mandarin",
    done: "spring green",
    "accent 1": "light ocean",
    "accent 2": "light mandarin",
    "accent 3": "light green",
    "accent 4": "light magenta",
    "deco 1": "dark cyan",
    "deco 2": "dark orange",
    "deco 3": "dark green",
    "deco 4": "dark pink",
  }),
);

interface Color {
  readonly name: string;
  readonly index: number;
  /** 0xRRGGBB, for the colours that are fixed. */
  readonly rgb?: number;
}

function mapChannels(rgb: number, change: (channel: number) => number): number {
  return (change(rgb >> 16) << 16) | (change((rgb >> 8) & 255) << 8) | change(rgb & 255);
}

function listColors(): Color[] {
  const grays = GRAYS.split(",").map((entry, index) => ({
    name: entry.slice(0, -3),
    index,
    rgb: parseInt(entry.slice(-2), 16) * 0x010101,
  }));
  const shades = HUES.split(",").flatMap((entry, position) => {
    const name = entry.slice(0, -7);
    const rgb = parseInt(entry.slice(-6), 16);
    const index = FIRST_HUE + 4 * position;
    return [
      { name: `dark ${name}`, index, rgb: mapChannels(rgb, (channel) => Math.ceil((channel * 2) / 3)) },
      { name, index: index + 1, rgb },
      { name: `light ${name}`, index: index + 2, rgb: mapChannels(rgb, (part) => Math.min(255, (part + 257) >> 1)) },
    ];
  });
  const themed = [...DEFAULT_THEME.keys()].map((name, position) => ({ name, index: FIRST_THEME_COLOR + position }));
  const special = [
    { name: "previous", index: PREVIOUS_COLOR },
    { name: "default", index: DEFAULT_COLOR },
  ];
  return [...grays, ...shades, ...themed, ...special];
}

let colors: readonly Color[] | undefined;

export const allColors = (): readonly Color[] => (colors ??= listColors());

/** B4P spells one colour both "azur" and "azure". */
export function findColor(name: string): Color | undefined {
  const wanted = name.replace(/azur$/, "azure");
  return allColors().find((color) => color.name === wanted);
}

export function parseHexColor(text: string): number | undefined {
  return /^#[\da-f]{6}$/i.test(text) ? parseInt(text.slice(1), 16) : undefined;
}

/** Undefined for the terminal's own colour. */
export function rgbOf(index: number, theme?: Theme): number | undefined {
  const color = allColors().find((candidate) => candidate.index === index);
  if (!color || color.rgb !== undefined) return color?.rgb;
  const chosen = theme?.get(color.name) ?? DEFAULT_THEME.get(color.name) ?? "";
  return parseHexColor(chosen) ?? findColor(chosen)?.rgb;
}
