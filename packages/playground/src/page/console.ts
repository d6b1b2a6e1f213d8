import type { Message } from "../protocol.js";
import { byId, element, fill } from "./dom.js";

export class Console {
  private readonly log = byId("log");
  private readonly badge = byId("console-count");
  private last: { message: Message; text: HTMLElement } | undefined;

  constructor(private readonly showLine: (line: number) => void) {}

  clear(): void {
    fill(this.log);
    Object.assign(this.badge, { textContent: "", className: "" });
    this.last = undefined;
  }

  add(message: Message): void {
    const { kind, line } = message;
    const { last } = this;
    if (kind === "output" && last?.message.kind === kind && last.message.line === line)
      return last.text.append(message.text);
    const text = element("pre", {}, message.text);
    const link =
      line === undefined
        ? element("span")
        : element("button", { className: "link", onclick: () => this.showLine(line) }, `line ${line}`);
    this.log.append(element("div", { className: `message ${kind}` }, link, text));
    this.last = { message, text };
    this.badge.textContent = String(this.log.childElementCount);
    this.badge.classList.add(kind);
  }
}
