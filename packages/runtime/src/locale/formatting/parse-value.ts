import { badArgument } from "../../errors/argument.js";
import { checkSize, MAX_NESTING } from "../../errors/limits.js";
import { BLANK_DATE, parseIsoDate, type B4PDate } from "../../values/date.js";
import { Numeral } from "../../values/numeral.js";
import type { Value, ValueSet } from "../../values/value.js";
import { exactNumber } from "./parse-number.js";

/** A brace, a comma, an element in quotation marks, or any other element. */
const SET_TOKEN = /([{},])|\s*(?:'([^']*)'|"([^"]*)")\s*(?=[{},]|$)|[^{},]+/g;

const strictDate = (text: string): B4PDate | undefined => (text === "0000-00-00" ? BLANK_DATE : parseIsoDate(text));

/** The numeral, boolean or date that a text spells exactly; undefined if it is just text. */
export function parseScalar(text: string): Value | undefined {
  if (text === "true" || text === "false") return text === "true";
  const number = exactNumber(text);
  return number !== undefined && Number.isFinite(number) ? new Numeral(number, text) : strictDate(text);
}

function readElement([token, , single, double]: RegExpMatchArray): Value {
  const quoted: string | undefined = single ?? double;
  const text = (quoted ?? token.trim()).replace(/&#39;|&apos;/g, "'");
  // A printed set puts its dates in quotation marks, too.
  return (quoted === undefined ? parseScalar(text) : strictDate(text)) ?? text;
}

/** The elements of a comma-separated list that may hold sets in braces; undefined if the braces do not pair up. */
export function parseList(text: string): ValueSet | undefined {
  const open: Value[][] = [[]];
  let previous = "{";
  for (const match of text.matchAll(SET_TOKEN)) {
    const symbol: string | undefined = match[1];
    if (!symbol && match[0].trim() === "") continue;
    const elements = open.at(-1)!;
    if ((symbol === "," && previous === "{") || ((symbol === "," || symbol === "}") && previous === ","))
      elements.push("");
    if (symbol === "{") {
      const nested: Value[] = [];
      elements.push(nested);
      checkSize("nested sets", open.push(nested), MAX_NESTING);
    } else if (symbol === "}") open.pop();
    else if (!symbol) elements.push(readElement(match));
    if (open.length === 0) return undefined;
    previous = symbol ?? "";
  }
  if (previous === ",") open[0].push("");
  return open.length === 1 ? open[0] : undefined;
}

/** What `set` makes of a text. Braces that are its very first and last character belong to the set itself. */
export function parseSet(text: string): ValueSet {
  const list = parseList(text);
  if (!list) throw badArgument("value", "text whose braces pair up", text);
  return list.length === 1 && text.startsWith("{") && text.endsWith("}") ? (list[0] as ValueSet) : list;
}
