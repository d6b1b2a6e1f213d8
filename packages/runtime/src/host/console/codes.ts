// B4P keeps its console codes in Unicode's last private-use plane.

export const RESET = 0x100000;
/** Each attribute has three codes, four apart from the next attribute's: toggle, off and on. */
export const FIRST_ATTRIBUTE = 0x100010;
export const ATTRIBUTES = ["underscore", "boldface", "blinking", "reverse"] as const;
/** Add a colour's index from colors.ts. */
export const TEXT_COLOR = 0x101000;
export const BACKGROUND_COLOR = 0x102000;
/** Add the column, counted from 1. */
export const TAB = 0x103000;
export const LAST_TAB = 300;
/** Add a key's index from keys.ts. */
export const KEY = 0x108000;
/** Beyond Unicode, so only functions can send them. Add 0xRRGGBB. */
export const TEXT_RGB = 0x1000000;
export const BACKGROUND_RGB = 0x2000000;

export const withoutCodes = (text: string): string => text.replace(/[\u{100000}-\u{10ffff}]/gu, "");
export const isCode = (character: string): boolean => character.codePointAt(0)! >= RESET;
