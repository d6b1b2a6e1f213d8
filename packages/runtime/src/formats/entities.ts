import { decodeHTMLStrict } from "entities/decode";
import {
  ATTRIBUTES,
  BACKGROUND_COLOR,
  FIRST_ATTRIBUTE,
  LAST_TAB,
  RESET,
  TAB,
  TEXT_COLOR,
} from "../host/console/codes.js";
import { allColors } from "../host/console/colors.js";
import { keyNames } from "../host/console/keys.js";

type Entity = [name: string, code: number];

/** Where B4P adds to HTML or departs from it. */
const PLAIN_ENTITIES: Entity[] = Object.entries({
  sp: 0x20,
  nbsp: 0x20,
  nl: 0x0a,
  escape: 0x1b,
  DEL: 0x7f,
  lsol: 0x5c,
  tilde: 0x7e,
  Ebreve: 0x114,
  ebreve: 0x115,
  gcedil: 0x123,
  Ibreve: 0x12c,
  ibreve: 0x12d,
  Obreve: 0x14e,
  obreve: 0x14f,
  nand: 0x22bc,
});

function listOwnEntities(): Entity[] {
  const attributes = ATTRIBUTES.flatMap((name, index) =>
    ["", " off", " on"].map((action, offset): Entity => [name + action, FIRST_ATTRIBUTE + 4 * index + offset]),
  );
  const colors = allColors().flatMap(({ name, index }) =>
    [name, name.replace("azure", "azur")].flatMap((spelling): Entity[] => [
      [spelling, TEXT_COLOR + index],
      [spelling.toUpperCase(), BACKGROUND_COLOR + index],
    ]),
  );
  const tabs = Array.from({ length: LAST_TAB }, (_, index): Entity => [`tab${index + 1}`, TAB + index + 1]);
  const controls = [..."abcdefghijklmnopqrstuvwxyz"].map((letter, index): Entity => [`ctrl-${letter}`, index + 1]);
  return [...PLAIN_ENTITIES, ["reset", RESET], ...attributes, ...colors, ...keyNames(), ...tabs, ...controls];
}

let own: ReadonlyMap<string, number> | undefined;

/** B4P's own entities: each name, without `&` and `;`, and its code point. */
export const ownEntities = (): ReadonlyMap<string, number> => (own ??= new Map(listOwnEntities()));

/** Replaces HTML entities and B4P's own. The compiler applies it to single-quoted text. Others stay as they are. */
export function decodeEntities(text: string, onInvalidCode?: (entity: string) => void): string {
  return text.replace(/&(?:#(\d+|x[\da-f]+)|([\w -]{1,30}));/gi, (entity, digits?: string, name?: string) => {
    const code = digits ? Number(`0${digits}`) : ownEntities().get(name!);
    if (code === undefined) return decodeHTMLStrict(entity);
    if (code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)) return code === 0 ? "" : String.fromCodePoint(code);
    onInvalidCode?.(entity);
    return entity;
  });
}
