import type { Host } from "../host.js";
import type { Theme } from "../terminal.js";
import { LAST_TAB, TAB } from "./codes.js";

const CODE = /([\u{100000}-\u{10ffff}])/u;

/** Standard output, with the position tracking that tab entities need. */
export class Output {
  /** Counted from 0. */
  column = 0;
  row = 0;
  /** The theme colours that the script has changed. */
  theme: Theme | undefined;

  constructor(private readonly host: Host) {}

  print(text: string): void {
    if (!CODE.test(text)) return this.printPlain(text);
    text.split(CODE).forEach((part, index) => (index % 2 ? this.effect(part.codePointAt(0)!) : this.printPlain(part)));
  }

  effect(code: number): void {
    const tab = code - TAB;
    if (tab > 0 && tab <= LAST_TAB) this.printPlain(" ".repeat(Math.max(0, tab - 1 - this.column)));
    else this.host.terminal?.effect(code, this.theme);
  }

  private printPlain(text: string): void {
    this.host.write(text);
    let lineStart = 0;
    for (let end; (end = text.indexOf("\n", lineStart)) >= 0; lineStart = end + 1) {
      this.row++;
      this.column = 0;
    }
    for (const character of text.slice(lineStart)) this.column += character === "\t" ? 8 - (this.column % 8) : 1;
  }
}
