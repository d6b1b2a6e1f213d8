import { B4PError } from "@b4pjs/runtime/errors/error.js";
import { memoryHost } from "@b4pjs/runtime/host/memory-host.js";
import { functionBridge } from "@b4pjs/runtime/run/host-functions.js";
import type { Program } from "@b4pjs/runtime/run/api.js";
import { runProgram } from "@b4pjs/runtime/run/program.js";
import type { Runtime } from "@b4pjs/runtime/run/runtime.js";
import { carryCompiler } from "@b4pjs/transpiler/carried/compiler.js";
import { evaluate } from "@b4pjs/transpiler/carried/evaluate.js";
import type { Mode } from "@b4pjs/transpiler/optimize/passes.js";
import { translate } from "@b4pjs/transpiler/translate.js";
import { Evaluator } from "./evaluator.js";
import type { Sample } from "./programs.js";

const MODES: readonly Mode[] = ["general", "checked", "optimised"];

let lastRun: Runtime | undefined;

/** Without positions, which take longer to find than a program takes to run. */
const program = (info, main) => (options) =>
  runProgram({ defaultHost: memoryHost }, info, (rt) => main((lastRun = rt)), options);

/** Cell by cell, so that short rows show, and also after an error. */
const storedTables = () =>
  [...(lastRun?.tables.values() ?? [])].map((table) =>
    Array.from({ length: table.length }, (_, row) => table.rowTexts(row).join("|")),
  );

/** All that a run lets its caller see. */
export function outcomeOf(start: () => Program, { source, files, variables, calls }: Sample) {
  const host = memoryHost({ files });
  const seen: Record<string, unknown> = {};
  lastRun = undefined;
  try {
    const result = start()({ host, variables });
    seen.exitCode = result.exitCode;
    // After an early end, optimised code refuses a call whose globals are not all there.
    if (result.exitCode === 0 && !result.warnings?.some(({ code }) => code === "W501"))
      seen.results = calls.map((name) => result.call(name, 2));
    seen.variables = Object.entries(result.variables).sort(([left], [right]) => (left < right ? -1 : 1));
    seen.tables = result.tables;
  } catch (error) {
    if (!(error instanceof Error && "code" in error)) throw error;
    seen.error =
      error.code === "R599" || `${error.code}`.startsWith("C") ? `${error.code} ${error.message}` : error.code;
  }
  seen.stored = storedTables();
  // A numeral's subtype is the one thing that optimised code may forget, and only across run-time code and names.
  const isDynamic = /\(:|\(name\[]\)|call\(/.test(source + Object.values(files));
  return { ...seen, output: isDynamic ? host.output.replaceAll("plain numeral", "numeral") : host.output };
}

export const evaluated = (sample: Sample) =>
  outcomeOf(
    () =>
      program({ name: "test.b4p", functions: functionBridge }, (rt) =>
        new Evaluator(rt, sample.files).run(sample.source),
      ),
    sample,
  );

function compiled(sample: Sample, mode: Mode) {
  const { source, files } = sample;
  // A budget and tracked positions each add code of their own.
  const variant = [{}, {}, { maxSteps: 1e7 }, { positions: "tracked" as const }][source.length % 4];
  const options = { optimize: mode !== "general", readFile: (name) => files[name], ...variant };
  const entries = { program: { program }, compiler: { carryCompiler } };
  return outcomeOf(() => evaluate(translate(source, "script", options, { mode }), entries) as Program, sample);
}

export interface Verdict {
  readonly difference?: string;
  readonly hasFinished: boolean;
  /** The statement that failed had two faults, and the compiled code reported the other one. */
  readonly hasOtherError: boolean;
}

/** Runs a program through the evaluator and through each mode of the compiler. */
export function judge(sample: Sample): Verdict {
  const expected = evaluated(sample);
  const hasFinished = !expected.error;
  let hasOtherError = false;
  const isOrdinary = (error) => /^R\d+$/.test(error);
  for (const mode of MODES) {
    const actual = compiled(sample, mode);
    const isOther =
      mode === "optimised" && actual.error !== expected.error && [actual.error, expected.error].every(isOrdinary);
    hasOtherError ||= isOther;
    const [wanted, got] = [expected, isOther ? { ...actual, error: expected.error } : actual].map((one) =>
      JSON.stringify(one),
    );
    const isFaulty = expected.error && !isOrdinary(expected.error);
    if (wanted !== got || isFaulty)
      return { difference: `evaluator: ${wanted}\n${mode}: ${got}`, hasFinished, hasOtherError };
  }
  return { hasFinished, hasOtherError };
}

/** Drops lines and whole blocks for as long as `fails` holds. */
export function shrink(sample: Sample, fails: (sample: Sample) => boolean): Sample {
  let lines = sample.source.split("\n");
  const depthOf = (line: string) => line.split(/[{(]/).length - line.split(/[})]/).length;
  const attempt = (kept: string[]) => {
    try {
      return fails({ ...sample, source: kept.join("\n") }) && (lines = kept);
    } catch (error) {
      if (!(error instanceof B4PError)) throw error;
    }
  };
  for (let before = Infinity; lines.length < before;) {
    before = lines.length;
    for (let first = lines.length - 1; first >= 0; first--) {
      let last = first;
      for (let depth = depthOf(lines[first] ?? ""); depth > 0 && last < lines.length - 1;)
        depth += depthOf(lines[++last]);
      if (!attempt(lines.toSpliced(first, last - first + 1)) && last > first)
        attempt(lines.toSpliced(last, 1).toSpliced(first, 1));
    }
  }
  return { ...sample, source: lines.join("\n") };
}
