import { decodeXML } from "entities/decode";
import { Parser } from "saxen";
import { withLineFeeds } from "../../values/whitespace.js";

/** An attribute of the element just opened, by name. ":id" finds `id` under any prefix. */
export type AttributeReader = (name: string) => string | undefined;

/** Names come without their namespace prefix. A text may come in several parts. */
export interface XmlListener {
  open?(name: string, attribute: AttributeReader): void;
  close?(name: string): void;
  text?(text: string): void;
  readonly shortcut?: Shortcut;
}

/** Lets a listener read long runs of ordinary elements by itself, several times faster than through events. */
export interface Shortcut {
  /** The end tag after which it is worth trying. */
  readonly after: string;
  /** Reads what it knows from `at` on, and returns where it stopped. The same elements must be open as before. */
  read(xml: string, at: number): number;
}

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);
const decoded = (text: string): string => (text.includes("&") ? decodeXML(text) : text);
/** The text between two tags as the listener would get it. */
export const elementText = (text: string): string => decoded(withLineFeeds(text));

const SECTION_OR_TAG = /<!\[CDATA\[.*?(?:\]\]>|$)|<!--.*?(?:-->|$)|<(?:[^<>"']|"[^"<]*"|'[^'<]*')*>/gs;

/** XML allows space around an attribute's equals sign, but saxen drops such an attribute. */
function withTightAttributes(xml: string): string {
  if (!/\s=|=\s/.test(xml)) return xml;
  return xml.replace(SECTION_OR_TAG, (tag) => (tag[1] === "!" ? tag : tag.replace(/\s*=\s*("[^"]*"|'[^']*')/g, "=$1")));
}

/** Streams well-formed XML. Only XML's five entities and numbered characters are expanded. */
export function scanXml(pieces: Iterable<string>, listener: XmlListener, failure: (problem: string) => Error): void {
  let attributes: () => Record<string, string> | false;
  const attribute: AttributeReader = (name) => {
    const all = attributes() || {};
    if (name[0] !== ":") return all[name] && decoded(all[name]);
    for (const key in all) if (key.endsWith(name)) return decoded(all[key]);
    return undefined;
  };
  const parser = new Parser();
  parser.on("openTag", (name, read) => {
    attributes = read;
    listener.open?.(localName(name), attribute);
  });
  parser.on("closeTag", (name) => listener.close?.(localName(name)));
  parser.on("text", (text) => listener.text?.(elementText(text)));
  parser.on("cdata", (text) => listener.text?.(withLineFeeds(text)));
  parser.on("error", (error) => {
    throw failure(error.message);
  });
  let { shortcut } = listener;
  const write = (xml: string): void => {
    // Inside a comment or the like, what looks like an element is none.
    if (shortcut && (xml.includes("!") || xml.includes("?")) && /<!|<\?(?!xml[^<>]*\?>)/.test(xml))
      shortcut = undefined;
    if (!shortcut) return void parser.write(withTightAttributes(xml));
    for (let at = 0, patience = 0; at < xml.length;) {
      const start = shortcut.read(xml, at);
      patience = start > at ? 0 : 2 * patience + 1;
      const found = xml.indexOf(shortcut.after, start + patience);
      at = found < 0 ? xml.length : found + shortcut.after.length;
      parser.write(withTightAttributes(xml.slice(start, at)));
    }
  };
  // saxen is much faster on flat strings that end between two tags, and `join` makes a flat one where `+` does not.
  let rest = "";
  for (const piece of pieces) {
    const end = piece.lastIndexOf("><") + 1 || piece.lastIndexOf("<");
    if (end > 0) write([rest, piece.slice(0, end)].join(""));
    rest = end > 0 ? piece.slice(end) : rest + piece;
  }
  parser.write(withTightAttributes(rest));
  parser.end();
}
