import type { Theme } from "../terminal.js";
import { BACKGROUND_COLOR, BACKGROUND_RGB, FIRST_ATTRIBUTE, KEY, RESET, TAB, TEXT_COLOR, TEXT_RGB } from "./codes.js";
import { PREVIOUS_COLOR, rgbOf } from "./colors.js";

/** The parameters that turn each attribute off and on. */
const ATTRIBUTE_SWITCHES = [
  [24, 4],
  [22, 1],
  [25, 5],
  [27, 7],
];
/** The keys that move the cursor when printed: the arrows, Home and Ctrl-Home. */
const MOVES: Record<number, string> = { 8: "A", 2: "B", 6: "C", 4: "D", 7: "G", 0x107: "H" };

/** Turns B4P's console codes into ANSI sequences, remembering what toggles and "previous" refer to. */
export class AnsiRenderer {
  private attributes: boolean[] = [];
  /** For text, then for the background. */
  private colors: { current?: number; previous?: number }[] = [{}, {}];

  render(code: number, theme?: Theme): string {
    if (code >= TEXT_RGB) return this.color(code >= BACKGROUND_RGB ? 1 : 0, code & 0xffffff);
    if (code >= TAB) return MOVES[code - KEY] ? `\x1b[${MOVES[code - KEY]}` : "";
    if (code >= TEXT_COLOR) {
      const layer = code >= BACKGROUND_COLOR ? 1 : 0;
      const index = code & 0xfff;
      return this.color(layer, index === PREVIOUS_COLOR ? this.colors[layer].previous : rgbOf(index, theme));
    }
    if (code !== RESET) return this.attribute((code - FIRST_ATTRIBUTE) >> 2, code & 3);
    this.attributes = [];
    this.colors = [{}, {}];
    return "\x1b[0m";
  }

  private attribute(index: number, action: number): string {
    if (!ATTRIBUTE_SWITCHES[index]) return "";
    const isOn = action === 0 ? !this.attributes[index] : action === 2;
    this.attributes[index] = isOn;
    return `\x1b[${ATTRIBUTE_SWITCHES[index][Number(isOn)]}m`;
  }

  private color(layer: number, rgb: number | undefined): string {
    this.colors[layer] = { current: rgb, previous: this.colors[layer].current };
    return `\x1b[${3 + layer}${rgb === undefined ? 9 : `8;2;${rgb >> 16};${(rgb >> 8) & 255};${rgb & 255}`}m`;
  }
}
