import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import readline from "node:readline";

const HISTORY_SIZE = 1000;

const historyFile = (): string => process.env.B4PJS_HISTORY ?? path.join(os.homedir(), ".b4pjs_history");

/** A history that cannot be read or kept is no reason to refuse work. */
function quietly<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** A line that was typed, Ctrl-C, or Ctrl-D. */
export type Entry = { readonly line: string } | "interrupt" | "end";

/** Reads lines from the terminal, and lets go of it in between, so that a statement can read the keyboard itself. */
export class LineEditor {
  private history = quietly(() => fs.readFileSync(historyFile(), "utf8").split("\n").filter(Boolean)) ?? [];
  /** A paste brings several lines at once, and perhaps the start of another. */
  private readonly entries: Entry[] = [];
  private unfinished = "";

  constructor(private readonly completer: readline.Completer) {}

  async read(prompt: string): Promise<Entry> {
    if (this.entries.length === 0) await this.edit(prompt);
    return this.entries.shift()!;
  }

  private async edit(prompt: string): Promise<void> {
    const { history, completer } = this;
    const streams = { input: process.stdin, output: process.stderr };
    const editor = readline.createInterface({ ...streams, prompt, history, historySize: HISTORY_SIZE, completer });
    editor.on("history", (lines) => {
      this.history = lines;
      quietly(() => fs.writeFileSync(historyFile(), lines.join("\n"), { mode: 0o600 }));
    });
    let isEditing = true;
    // The code after `await` runs only once the editor has taken in all the keys that arrived together.
    await new Promise((resolve) => {
      editor.on("line", (line) => resolve(this.entries.push({ line })));
      editor.on("SIGINT", () => resolve(this.entries.push("interrupt")));
      editor.on("close", () => isEditing && resolve(this.entries.push("end")));
      editor.prompt();
      editor.write(this.unfinished);
    });
    const isAfterLine = typeof this.entries.at(-1) === "object";
    this.unfinished = isAfterLine ? editor.line : "";
    if (!isAfterLine) process.stderr.write("\n");
    else if (this.unfinished) process.stderr.write("\r\x1b[K");
    isEditing = false;
    editor.close();
  }
}
