// Edits XML as text, so that whatever is not edited keeps its exact spelling. Names match under any prefix.

import { escapeMarkup } from "../../markup/escape.js";
import { elementText } from "../../markup/scan.js";

const ATTRIBUTES = String.raw`(?:\s+[^\s=<>/]+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*\s*`;
const START_TAG = new RegExp(String.raw`^<[^\s<>/]+${ATTRIBUTES}`);
const ATTRIBUTE = /\s+([^\s=<>/]+)\s*=\s*(?:"([^"<]*)"|'([^'<]*)')/g;

/** `names` may be alternatives. None of them may nest in itself. */
const elementPattern = (names: string): RegExp =>
  new RegExp(String.raw`<((?:[\w.-]+:)?(?:${names}))${ATTRIBUTES}(?:/>|>.*?</\1\s*>)`, "gs");

export const elementsIn = (xml: string, names: string): string[] => xml.match(elementPattern(names)) ?? [];
export const firstElement = (xml: string, names: string): string | undefined => elementPattern(names).exec(xml)?.[0];

export const replaceElements = (xml: string, names: string, change: (element: string, at: number) => string): string =>
  xml.replace(elementPattern(names), (element, _name, at: number) => change(element, at));

/** The element's start tag, without its closing bracket. */
export const opening = (element: string): string => START_TAG.exec(element)?.[0] ?? "";

/** Such as "x:", or nothing. */
export const prefixOf = (element: string): string => /^<([\w.-]+:)?/.exec(element)?.[1] ?? "";

/** ":id" finds `id` under any prefix. */
const isNamed = (found: string, name: string): boolean => (name[0] === ":" ? found.endsWith(name) : found === name);

export function attributeOf(element: string, name: string): string | undefined {
  for (const [, found, double, single] of opening(element).matchAll(ATTRIBUTE)) {
    if (isNamed(found, name)) return elementText(double ?? single);
  }
  return undefined;
}

export const isOn = (element: string, name: string): boolean => /^(1|true)$/.test(attributeOf(element, name) ?? "");

/** Sets attributes, and removes those that are undefined. */
export function withAttributes(element: string, values: Record<string, string | number | undefined>): string {
  let start = opening(element);
  const rest = element.slice(start.length);
  for (const [name, value] of Object.entries(values)) {
    const written = (as: string): string => (value === undefined ? "" : ` ${as}="${escapeMarkup(String(value))}"`);
    let isThere = false;
    start = start.replace(ATTRIBUTE, (old, found: string) => {
      if (!isNamed(found, name)) return old;
      isThere = true;
      return written(found);
    });
    if (!isThere && name[0] !== ":") start = start.trimEnd() + written(name);
  }
  return start + rest;
}

export function contentOf(element: string): string {
  const start = opening(element).length;
  return element[start] === "/" ? "" : element.slice(start + 1, element.lastIndexOf("<"));
}

export const textOf = (element: string): string => elementText(contentOf(element));

export function withContent(element: string, content: string): string {
  const start = opening(element);
  return content === "" ? `${start}/>` : `${start}>${content}</${/[^\s<]+/.exec(start)?.[0]}>`;
}

export const withChild = (element: string, child: string): string => withContent(element, contentOf(element) + child);

/** Changes the texts of all elements of these names. An element whose text stays keeps its spelling. */
export function replaceTexts(xml: string, names: string, change: (text: string, at: number) => string): string {
  return replaceElements(xml, names, (element, at) => {
    const text = textOf(element);
    const changed = change(text, at);
    return changed === text ? element : withContent(element, escapeMarkup(changed));
  });
}

/** After this, whatever looks like a tag is one. */
export function withoutSections(xml: string): string {
  // The search for one rare character is many times quicker.
  if (!xml.includes("!") || !xml.includes("<!")) return xml;
  return xml.replace(/<!--.*?(?:-->|$)|<!\[CDATA\[(.*?)(?:\]\]>|$)/gs, (_, text = "") => escapeMarkup(text));
}
