import { builtin } from "../../declare/builtin.js";
import { inputType, integer, numeral, oneOf, optional, SEES_NOTHING } from "../../declare/parameters.js";
import type { Runtime } from "../../../run/runtime.js";
import { numberIn, stringIn } from "../../../values/value.js";
import { csi, onScreen, screenSize, send } from "./screen.js";

/** A negative count takes the opposite command. */
const either = (forward: string, backward: string, count: number): string =>
  count === 0 ? "" : csi(count > 0 ? forward : backward, Math.abs(count));

const right = (count: number): string => either("C", "D", count);
const down = (count: number): string => either("B", "A", count);
const scrollUp = (count: number): string => either("S", "T", count) + down(-count);

/** Terminals keep one saved position, which `clear` needs too, so a memorized one is also kept here. */
const memorized = (): { position?: { column: number; row: number }; isSet: boolean } => ({ isSet: false });

const MOVES = {
  left: (count) => right(-count),
  right,
  up: (count) => down(-count),
  down,
  "scroll up": scrollUp,
  "scroll down": (count) => scrollUp(-count),
  "lines up": (count) => either("F", "E", count),
  "lines down": (count) => either("E", "F", count),
  column: (column) => csi("G", Math.max(1, column)),
  "space below"(count, rt) {
    const rows = Math.max(0, Math.min(count, screenSize(rt).rows - 1));
    return "\x1bD".repeat(rows) + down(-rows);
  },
  memorize(_count, rt) {
    Object.assign(rt.state(memorized), { position: rt.host.terminal?.cursor(), isSet: true });
    return "\x1b7";
  },
  restore(_count, rt) {
    const { position, isSet } = rt.state(memorized);
    return position ? csi("H", position.row, position.column) : isSet ? "\x1b8" : "";
  },
  hide: () => csi("?25l"),
  show: () => csi("?25h"),
} satisfies Record<string, (count: number, rt: Runtime) => string>;

const MOVE_NAMES = Object.keys(MOVES) as (keyof typeof MOVES)[];

const columnOrMove = inputType(
  `a column or one of '${MOVE_NAMES.join("', '")}'`,
  (value) => numberIn(value) ?? MOVE_NAMES.find((name) => name === stringIn(value)),
  SEES_NOTHING,
);

export const cursor = builtin(
  {
    name: "cursor",
    summary: "Moves the terminal's cursor to a column and row, or by a keyword such as up, column or hide.",
    parameters: [columnOrMove("column or move"), optional(numeral("row or count"), 1)],
    returns: "nothing",
  },
  (rt, first, second) => {
    const { columns, rows } = screenSize(rt);
    if (typeof first === "string")
      send(rt, MOVES[first](first === "column" ? onScreen(second, columns) : Math.round(second), rt));
    else if (second !== 0)
      send(rt, csi("H", Math.max(1, onScreen(second, rows)), Math.max(1, onScreen(first, columns))));
  },
);

const andBack = (sequence: string): string => `\x1b7${sequence}\x1b8`;
const CLEAR_ROW = csi("K", 2);
const CLEAR_SCREEN = csi("J", 2) + csi("H");

/** Up to the screen's edge, past which a move would stay on the last row and wipe it. */
function clearRows(rt: Runtime, direction: 1 | -1, count: number): string {
  const { rows } = screenSize(rt);
  const row = rt.host.terminal?.cursor()?.row;
  const room = row === undefined ? rows : direction > 0 ? rows - row : row - 1;
  return andBack((down(direction) + CLEAR_ROW).repeat(Math.max(0, Math.min(count, room))));
}

const AREAS = {
  all: () => CLEAR_SCREEN,
  "all below": (_offset, rt) => "\n".repeat(screenSize(rt).rows) + CLEAR_SCREEN,
  left: (offset) => andBack(right(offset) + csi("K", 1)),
  right: (offset) => andBack(right(offset) + csi("K", 0)),
  above: (offset) => andBack(down(offset) + CLEAR_ROW + csi("J", 1)),
  below: (offset) => andBack(down(offset) + CLEAR_ROW + csi("J", 0)),
  "left above": (offset) => andBack(right(offset) + csi("J", 1)),
  "right below": (offset) => andBack(right(offset) + csi("J", 0)),
  row: (offset) => andBack(down(offset) + CLEAR_ROW),
  "rows above": (count, rt) => clearRows(rt, -1, count),
  "rows below": (count, rt) => clearRows(rt, 1, count),
  alt: () => csi("?1049h") + csi("H"),
  back: () => csi("?1049l"),
} satisfies Record<string, (offset: number, rt: Runtime) => string>;

const screens = (): { isAlternative: boolean } => ({ isAlternative: false });

export const clear = builtin(
  {
    name: "clear",
    summary: "Wipes part of the terminal's screen, or switches to the alternative screen and back.",
    parameters: [
      optional(oneOf("area", Object.keys(AREAS) as (keyof typeof AREAS)[]), "all"),
      optional(integer("offset or count"), 0),
    ],
    returns: "nothing",
  },
  (rt, area, offset) => {
    if (area === "alt" || area === "back") {
      const state = rt.state(screens);
      if (state.isAlternative === (area === "alt")) return;
      state.isAlternative = area === "alt";
    }
    send(rt, AREAS[area](offset, rt));
  },
);

export const cls = builtin(
  {
    name: "cls",
    summary: "Wipes the terminal's screen and what has scrolled off it.",
    parameters: [],
    returns: "nothing",
  },
  (rt) => send(rt, CLEAR_SCREEN + csi("J", 3)),
);

export const consoleInfo = builtin(
  {
    name: "console",
    summary: "The terminal's size, the cursor's or the text's position, or a row or column as an absolute number.",
    parameters: [
      oneOf("attribute", ["width", "height", "x cursor", "y cursor", "x text", "y text", "row", "column"]),
      optional(numeral("position"), 1),
    ],
    returns: "numeral",
    functionOnly: true,
  },
  (rt, attribute, position) => {
    const { columns, rows } = screenSize(rt);
    const { output, host } = rt;
    switch (attribute) {
      case "width":
        return columns;
      case "height":
        return rows;
      case "x cursor":
        return host.terminal?.cursor()?.column ?? (output.column % columns) + 1;
      case "y cursor":
        return host.terminal?.cursor()?.row ?? Math.min(output.row + 1, rows);
      case "x text":
        return output.column + 1;
      case "y text":
        return output.row + 1;
      case "row":
        return Math.max(1, onScreen(position, rows) + (position < 0 ? 1 : 0));
      case "column":
        return Math.max(1, onScreen(position, columns));
    }
  },
);
