import type { Host } from "../host/host.js";
import { codePoints } from "../values/code-points.js";

/** B4P keeps its console codes in Unicode's last private-use plane. */
const CONTROL = /([\u{100000}-\u{10ffff}])/u;
const TAB_BASE = 0x103000;
const LAST_TAB = 300;

/** Standard output, with the column tracking that tab entities need. */
export class Output {
  column = 0;

  constructor(private readonly host: Host) {}

  print(text: string): void {
    if (!CONTROL.test(text)) return this.printPlain(text);
    text
      .split(CONTROL)
      .forEach((part, index) => (index % 2 ? this.control(part.codePointAt(0)!) : this.printPlain(part)));
  }

  private printPlain(text: string): void {
    this.host.write(text);
    const lineStart = text.lastIndexOf("\n") + 1;
    this.column = (lineStart > 0 ? 0 : this.column) + codePoints(text.slice(lineStart)).length;
  }

  private control(code: number): void {
    const tab = code - TAB_BASE;
    if (tab > 0 && tab <= LAST_TAB) this.printPlain(" ".repeat(Math.max(0, tab - 1 - this.column)));
  }
}
