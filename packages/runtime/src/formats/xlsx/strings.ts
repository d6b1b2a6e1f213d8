import { withLineFeeds } from "../../values/whitespace.js";
import { escapeMarkup, FORBIDDEN_IN_XML } from "../markup/escape.js";

/** Workbooks write characters that XML cannot hold as _xHHHH_. Every line break becomes a line feed. */
export function unescapeCellText(text: string): string {
  if (!text.includes("_x")) return withLineFeeds(text);
  return withLineFeeds(
    text
      .replace(/_x([\da-fA-F]{4})_/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
      .replace(/\p{Surrogate}/gu, "\ufffd"),
  );
}

const escapeUnit = (unit: string): string => `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;

export const escapeCellText = (text: string): string =>
  text.replace(/_(?=x[\da-fA-F]{4})|\r/g, escapeUnit).replace(FORBIDDEN_IN_XML, escapeUnit);

/** A `t` element. */
export function textElement(text: string): string {
  if (/^[a-zA-Z\d][a-zA-Z\d .,-]*$/.test(text) && !text.endsWith(" ")) return `<t>${text}</t>`;
  return `<t xml:space="preserve">${escapeMarkup(escapeCellText(text))}</t>`;
}

/** Gathers the text of a shared or inline string: its runs, without the phonetic ones. */
export class StringCollector {
  private collected = "";
  private isInText = false;
  private isPhonetic = false;

  open(name: string): void {
    if (name === "rPh") this.isPhonetic = true;
    else if (name === "t") this.isInText = !this.isPhonetic;
  }

  close(name: string): void {
    if (name === "rPh") this.isPhonetic = false;
    else if (name === "t") this.isInText = false;
  }

  text(text: string): void {
    if (this.isInText) this.collected += text;
  }

  /** Stands for a whole `t` element. */
  add(text: string): void {
    this.collected += text;
  }

  take(): string {
    const text = unescapeCellText(this.collected);
    this.collected = "";
    return text;
  }
}
