import type { Files } from "../protocol.js";
import type { Run } from "../worker/run.js";
import { Console } from "./console.js";
import { announce, byId, fill, notice } from "./dom.js";
import type { Editor } from "./editor.js";
import { showSaved } from "./files.js";
import { lastChanged, showSteps } from "./steps.js";
import { showTables } from "./tables.js";
import type { Tabs } from "./tabs.js";
import { startRun, type Started } from "./workers.js";

/** Starts and stops runs, and shows what comes of them. */
export class Runner {
  private started: Started<Run> | undefined;
  private steps: { script: string; openAt: ((line: number) => void) | void } | undefined;
  private readonly console = new Console((line) => this.editor.showLine(line));

  constructor(
    private readonly editor: Editor,
    private readonly tabs: Tabs,
  ) {}

  /** Ends the run, and puts this text in place of its results. */
  reset(text: string): void {
    this.started?.stop();
    this.steps = undefined;
    this.editor.markFailure(undefined);
    this.setRunning(false);
    for (const panel of ["tables", "steps"]) fill(byId(panel), notice(text));
    showSaved(new Map());
    announce(text);
  }

  /** The table that shows first is the last one changed up to `line`. */
  async run(files: Files, answers: string, line = Infinity): Promise<void> {
    this.reset("Running…");
    this.console.clear();
    this.setRunning(true);
    const script = this.editor.text;
    this.started = startRun(
      script,
      files,
      (message) => {
        this.console.add(message);
        if (message.kind === "error" && this.editor.text === script) this.editor.markFailure(message.line);
      },
      (reason) => this.reset(reason),
    );
    const { service } = this.started;
    const outcome = await service.start(script, files, answers).catch((error: Error) => this.reset(error.message));
    if (!outcome) return;
    const { failed, tables, steps, saved, milliseconds } = outcome;
    this.setRunning(false);
    announce(
      failed ? "The script has an error." : `Finished in ${Math.ceil(milliseconds).toLocaleString("en")} ms`,
      failed,
    );
    if (failed || (tables.length === 0 && this.tabs.current === "tables")) this.tabs.open("console");
    else if (this.tabs.current === "console" && tables.length > 0 && !byId("log").hasChildNodes())
      this.tabs.open("tables");
    showTables(byId("tables"), service, tables, lastChanged(steps.filter((step) => step.line <= line)));
    this.steps = {
      script,
      openAt: showSteps(byId("steps"), service, outcome, (line) => this.editor.showLine(line, false)),
    };
    showSaved(saved);
  }

  /** Results that are showing no longer belong to the script. */
  noteEdit(): void {
    if (this.steps) announce("Edited since the last run");
  }

  /** The Steps tab follows the cursor for as long as the script is the one that ran. */
  follow(line: number): void {
    if (this.tabs.current === "steps" && this.steps?.script === this.editor.text) this.steps.openAt?.(line);
  }

  private setRunning(isRunning: boolean): void {
    const stop = byId<HTMLButtonElement>("stop");
    if (!isRunning && document.activeElement === stop) byId("run").focus();
    stop.disabled = !isRunning;
  }
}
