import * as browser from "@b4pjs/runtime/entries/program-browser.js";
import type { Program } from "@b4pjs/runtime/run/api.js";
import { toB4PError, trackedPosition, type TrackedFiles } from "@b4pjs/runtime/run/failure.js";
import type { Main, ProgramInfo } from "@b4pjs/runtime/run/program.js";
import type { Runtime } from "@b4pjs/runtime/run/runtime.js";
import * as compiler from "@b4pjs/transpiler/carried/entry.js";
import { evaluate } from "@b4pjs/transpiler/carried/evaluate.js";
import { translate } from "@b4pjs/transpiler/translate.js";
import {
  SCRIPT_NAME,
  type Cell,
  type Files,
  type Layout,
  type Message,
  type Outcome,
  type Statement,
  type Step,
  type Summary,
  type TableAddress,
} from "../protocol.js";
import { scriptReader } from "./blobs.js";
import { instrument, MOST_STEPS, STEP_FUNCTION } from "./instrument.js";
import { pageHost } from "./page-host.js";
import { SheetView } from "./sheet-view.js";
import { liveSheets, Snapshots, type Sheets } from "./snapshots.js";
import { summarize } from "./summary.js";
import { Transcript } from "./transcript.js";

/** One run of a script. Its tables stay here, and the page asks for the cells that it shows. */
export class Run {
  private readonly transcript: Transcript;
  private readonly snapshots = new Snapshots();
  private readonly steps: Step[] = [];
  private unlistedSteps = 0;
  private current: Statement | undefined;
  private rt: Runtime | undefined;
  private tracked: TrackedFiles = [];
  private reportedWarnings = 0;
  private result: Sheets = new Map();
  private open: SheetView | undefined;

  constructor(send: (message: Message) => void) {
    this.transcript = new Transcript(send);
  }

  /** `input` holds the lines that the script reads from the keyboard. */
  start(source: string, files: Files, input = ""): Outcome {
    const started = performance.now();
    const { host, saved } = pageHost(files, input, {
      write: (text) => this.transcript.print("output", text, this.line()),
      writeStatus: (text) => this.status(text),
    });
    const { text, statements } = instrument(source);
    const begin = (index: number): void => {
      this.endStep();
      this.current = statements[index];
    };
    const functions = { [STEP_FUNCTION]: { parameters: ["index: numeral"], run: begin } };
    const options = { filename: SCRIPT_NAME, readFile: scriptReader(files), positions: "tracked" } as const;
    // Mistakes are reported in the text as it was written.
    const { diagnostics } = translate(source, "script", options);
    for (const { span, ...problem } of diagnostics) this.transcript.problem("error", { ...problem, ...span });
    let failed = diagnostics.length > 0;
    try {
      if (!failed) {
        const entries = { compiler, program: { ...browser, program: this.watched } };
        const program = evaluate(translate(text, "script", { ...options, functions }), entries) as Program;
        const { exitCode } = program({ host, functions, settings: { verbose: "quiet" } });
        if (exitCode !== 0) this.transcript.print("note", `The script ended with exit code ${exitCode}.`);
      }
    } catch (error) {
      failed = true;
      this.transcript.problem("error", toB4PError(error));
    }
    this.endStep();
    if (this.rt) this.result = liveSheets(this.rt);
    const tables = [...this.result].map(([name, { table }]) => ({
      name,
      rows: Math.max(0, table.length - 1),
      columns: table.columns.length,
      isChanged: false,
      marks: {},
      added: [],
      changed: [],
      removed: [],
    }));
    const { steps, unlistedSteps } = this;
    return { failed, milliseconds: performance.now() - started, tables, steps, unlistedSteps, saved: saved() };
  }

  layout(address: TableAddress, columns: number[]): Layout {
    return this.view(address).layout(columns);
  }

  cells(address: TableAddress, firstRow: number, count: number, columns: number[]): Cell[][] {
    return this.view(address).cells(firstRow, count, columns);
  }

  summary(address: TableAddress, column: number): Summary {
    const { table } = this.view(address).sheet;
    return summarize(table.columns[column], table.length);
  }

  /** Stands in for the runtime's `program`, to get at the tables while the script runs. */
  private readonly watched = (info: ProgramInfo, main: Main): Program =>
    browser.program(info, (rt) => {
      this.rt = rt;
      this.tracked = info.tracked ?? [];
      return main(rt);
    });

  private line(): number | undefined {
    const [position] = trackedPosition(this.rt?.at ?? 0, this.tracked);
    return position?.file === SCRIPT_NAME ? position.line : this.current?.line;
  }

  private status(text: string): void {
    const warning = this.rt?.warnings[this.reportedWarnings];
    if (!warning) return this.transcript.print("note", text, this.line());
    this.reportedWarnings++;
    this.transcript.problem("warning", warning);
  }

  private endStep(): void {
    if (!this.current || !this.rt) return;
    if (this.steps.length >= MOST_STEPS) return void this.unlistedSteps++;
    const tables = this.snapshots.take(liveSheets(this.rt));
    const deleted = (this.steps.at(-1)?.tables ?? [])
      .map(({ name }) => name)
      .filter((name) => !this.rt!.tables.has(name));
    this.steps.push({ ...this.current, tables, deleted, isLeftOut: !this.snapshots.kept.at(-1) });
  }

  private view({ name, step }: TableAddress): SheetView {
    const sheet = (step === undefined ? this.result : this.snapshots.kept[step])!.get(name)!;
    const earlier = step ? this.snapshots.kept[step - 1]?.get(name)?.table : undefined;
    if (this.open?.sheet !== sheet) this.open = new SheetView(sheet, earlier);
    return this.open;
  }
}
