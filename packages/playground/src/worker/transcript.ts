import type { Warning } from "@b4pjs/runtime/run/warnings.js";
import { SCRIPT_NAME, type Message } from "../protocol.js";

const MOST_MESSAGES = 2000;
const MOST_CHARACTERS = 500_000;

/** Sends what a run says as it goes, so that it outlives a stop. A loop that prints cannot flood the page. */
export class Transcript {
  private messages = 0;
  private characters = 0;
  private isFull = false;

  constructor(private readonly send: (message: Message) => void) {}

  print(kind: "output" | "note", text: string, line?: number): void {
    if (this.isFull) return;
    this.send({ kind, text: text.slice(0, MOST_CHARACTERS - this.characters), line });
    this.characters += text.length;
    this.isFull = ++this.messages >= MOST_MESSAGES || this.characters >= MOST_CHARACTERS;
    if (this.isFull) this.send({ kind: "note", text: "The rest of the output is left out." });
  }

  problem(kind: "warning" | "error", { code, message, hint, file, line }: Warning): void {
    const isElsewhere = file !== undefined && file !== SCRIPT_NAME;
    const text = `${isElsewhere ? `${file}:${line}: ` : ""}${kind} ${code}: ${message}${hint ? `\n${hint}` : ""}`;
    this.send({ kind, text, line: isElsewhere ? undefined : line });
  }
}
