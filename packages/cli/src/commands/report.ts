// The JSON record that `--report` writes.

import fs from "node:fs";
import path from "node:path";
import { invalidCall } from "@b4pjs/runtime/errors/catalogue/language.js";
import { maskPasswords } from "@b4pjs/runtime/errors/passwords.js";
import type { RunRecorder } from "@b4pjs/runtime/host/host.js";
import { nodeSystem } from "@b4pjs/runtime/host/node/system.js";
import type { Program } from "@b4pjs/runtime/run/api.js";
import { toB4PError } from "@b4pjs/runtime/run/failure.js";
import { reportFailure } from "@b4pjs/runtime/run/node/platform.js";
import type { Runtime } from "@b4pjs/runtime/run/runtime.js";
import { VERSION } from "@b4pjs/runtime/run/version.js";
import { toText } from "@b4pjs/runtime/values/text.js";
import { isSet, numberIn, type Value } from "@b4pjs/runtime/values/value.js";
import type { Problem } from "../run-compiler.js";
import { FileLog, recordOnDisk, type FileRecord } from "../report/files.js";

const FORMAT = 1;

function plain(value: Value): unknown {
  if (isSet(value)) return value.map(plain);
  return typeof value === "boolean" ? value : (numberIn(value) ?? maskPasswords(toText(value)));
}

export class RunRecord implements RunRecorder {
  private readonly path: string;
  private readonly scripts: FileRecord[];
  private readonly startedAt = new Date();
  private readonly files = new FileLog();
  private readonly steps: { after: string; rows: Record<string, number> }[] = [];
  private declared: Record<string, unknown> = {};
  private rt: Runtime | undefined;

  /** Paths count from the present working directory. `scripts` are the program and the files that it includes. */
  constructor(
    target: string,
    scripts: readonly string[],
    private readonly words: readonly string[],
  ) {
    this.path = path.resolve(target);
    this.scripts = [...new Set(scripts.map((script) => path.resolve(script)))].flatMap(recordOnDisk);
    // Better now than after the job has done its work.
    const isFolder = (name: string): boolean => fs.statSync(name, { throwIfNoEntry: false })?.isDirectory() ?? false;
    if (isFolder(this.path)) throw invalidCall(`The report cannot be written to '${target}', which is a folder.`);
    fs.mkdirSync(path.dirname(this.path), { recursive: true });
  }

  step(rt: Runtime, label: string): void {
    const isFirst = this.rt === undefined;
    this.rt = rt;
    const rows = [...rt.tables].map(([name, { length }]) => [name, Math.max(0, length - 1)] as const);
    if (!isFirst) this.steps.push({ after: label, rows: Object.fromEntries(rows) });
  }

  options(values: ReadonlyMap<string, Value>): void {
    this.declared = Object.fromEntries([...values].map(([name, value]) => [name, plain(value)]));
  }

  /** The same program, which writes the record however it ends. */
  recording(program: Program): Program {
    return (options) => {
      const host = options!.host!;
      const files = this.files.watching(host.files!);
      let result;
      try {
        result = program({ ...options, host: Object.assign(host, { files, record: this }) });
      } catch (thrown) {
        const { code, message, hint, file, line, column } = toB4PError(thrown);
        try {
          this.write(1, [{ code, message, hint, file, line, column }]);
        } catch (failure) {
          reportFailure(failure);
        }
        throw thrown;
      }
      this.write(Math.round(result.exitCode) & 0xff, []);
      return result;
    };
  }

  write(exitCode: number, errors: readonly Problem[]): void {
    const inputs = [...this.files.inputs.values()];
    const outputs = [...this.files.written].flatMap(recordOnDisk);
    if ([...this.scripts, ...inputs, ...outputs].some((file) => file.path === this.path))
      throw invalidCall(`The report would replace '${this.path}', which the run has used.`, "Give it another name.");
    const record = {
      format: FORMAT,
      b4pjs: VERSION,
      startedAt: this.startedAt,
      endedAt: new Date(),
      exitCode,
      script: this.scripts[0],
      includes: this.scripts.slice(1),
      arguments: this.words.map((word) => maskPasswords(word)),
      options: this.declared,
      inputs,
      outputs,
      steps: this.steps,
      warnings: this.rt?.warnings ?? [],
      errors,
    };
    nodeSystem().files!.write(this.path, [Buffer.from(`${JSON.stringify(record, undefined, 2)}\n`)]);
  }
}
