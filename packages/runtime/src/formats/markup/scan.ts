import { decodeXML } from "entities/decode";
import { Parser } from "saxen";

/** An attribute of the element just opened, by its name without a prefix. */
export type AttributeReader = (name: string) => string | undefined;

/** Names come without their namespace prefix. A text may come in several parts. */
export interface XmlListener {
  open?(name: string, attribute: AttributeReader): void;
  close?(name: string): void;
  text?(text: string): void;
}

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);
const decoded = (text: string): string => (text.includes("&") ? decodeXML(text) : text);
const withLineFeeds = (text: string): string => (text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text);

/** Streams well-formed XML. Only XML's five entities and numbered characters are expanded. */
export function scanXml(pieces: Iterable<string>, listener: XmlListener, failure: (problem: string) => Error): void {
  let attributes: () => Record<string, string> | false;
  const attribute: AttributeReader = (name) => {
    const all = attributes() || {};
    if (all[name] !== undefined) return decoded(all[name]);
    for (const key in all) if (key.includes(":") && localName(key) === name) return decoded(all[key]);
    return undefined;
  };
  const parser = new Parser();
  parser.on("openTag", (name, read) => {
    attributes = read;
    listener.open?.(localName(name), attribute);
  });
  parser.on("closeTag", (name) => listener.close?.(localName(name)));
  parser.on("text", (text) => listener.text?.(decoded(withLineFeeds(text))));
  parser.on("cdata", (text) => listener.text?.(withLineFeeds(text)));
  parser.on("error", (error) => {
    throw failure(error.message);
  });
  for (const piece of pieces) parser.write(piece);
  parser.end();
}
