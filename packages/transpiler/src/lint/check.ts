import { B4PError, hostParameters, MAX_NESTING } from "@b4pjs/runtime/declarations";
import { analyzeEffects } from "../analyze/effects.js";
import {
  analyzeTables,
  type History,
  type HostFunctions,
  type Peek,
  type Sighting,
} from "../analyze/tables/table-flow.js";
import { nestedTooDeeply } from "../diagnostics/catalogue.js";
import { Diagnostics } from "../diagnostics/diagnostics.js";
import { ignorings } from "../diagnostics/ignoring.js";
import { Sources } from "../diagnostics/sources.js";
import type { Program } from "../ir/program.js";
import { lower } from "../lower/lower.js";
import type { CompileOptions } from "../options.js";
import type { SourceTree, Variable } from "../parse/syntax.js";
import { walkSyntax } from "../parse/walk.js";
import { warnOfAdditions } from "./additions.js";
import { readProjectFile, type ProjectFile } from "../project-file.js";
import { Warnings, type Finding } from "./findings.js";
import { warnOfOptions } from "./options.js";
import { withRepair } from "./repairs.js";
import { warnOfSlip } from "./slips.js";
import { warnOfTables } from "./tables.js";
import { VariableUses, warnOfVariables } from "./variables.js";

export interface CheckOptions extends CompileOptions {
  readonly peek?: Peek;
  /** In place of `functions`. A fault in it is a finding at the start of the script. */
  readonly projectFile?: ProjectFile;
  /** What is known from statements that the text leaves out. */
  readonly earlier?: History;
  /** No caller supplies tables or variables, so every unknown name is a mistake. */
  readonly standalone?: boolean;
  /** The script should run in B4P itself, so each use of an addition is reported. */
  readonly portable?: boolean;
}

/** What can be known of a script without running it. */
export interface Survey {
  readonly sources: Sources;
  /** One for each file. */
  readonly trees: readonly SourceTree[];
  readonly program: Program | undefined;
  readonly hostFunctions: HostFunctions;
  readonly sightings: readonly Sighting[];
  readonly history: History;
  /** Errors and warnings, in the order of the text. */
  findings(): Finding[];
}

function surveyProgram(text: string, sources: Sources, diagnostics: Diagnostics, options: CheckOptions): Survey {
  let { functions = {} } = options;
  let fault: B4PError | undefined;
  try {
    if (options.projectFile) functions = readProjectFile(options.projectFile).functions;
  } catch (error) {
    if (!(error instanceof B4PError)) throw error;
    fault = error;
  }
  const { program, files } = lower({ text, kind: "program" }, sources, diagnostics, { ...options, functions });
  const hostFunctions = new Map(Object.entries(functions).map(([name, given]) => [name, hostParameters(name, given)]));
  const trees = files.programs;
  analyzeEffects(program);
  const tables = analyzeTables(program, hostFunctions, options.peek, options.earlier);
  const { sightings, history } = tables;

  function findings(): Finding[] {
    // Without the project's functions, every call of one would count as a mistake.
    const faults = fault ? new Diagnostics(sources) : diagnostics;
    if (fault) faults.report(fault, 0);
    const errors = faults.all().map(withRepair);
    // A statement with an error has no effects, so what is known after it may be wrong.
    if (errors.length > 0) return errors;
    const warnings = new Warnings(sources);
    const uses = new VariableUses(program);
    const around = {
      variables: uses.valued,
      headers: new Set([...new Set(sightings.map(({ fact }) => fact.columns))].flat().map(({ name }) => name)),
      withoutContext: new Set([...tables.withoutContext].map(({ at }) => at)),
    };
    const variables = new Map<number, Variable>();
    walkSyntax(
      trees.flatMap(({ root }) => root),
      (node, next) => {
        if (node.kind === "variable") variables.set(node.start, node);
        warnOfSlip(node, next, around, warnings);
      },
    );
    warnOfTables(program, sightings, options.standalone ?? false, warnings);
    warnOfVariables(uses, tables, options.standalone ?? false, variables, warnings);
    warnOfOptions(program, warnings);
    if (options.portable) warnOfAdditions(program, warnings);
    const ignored = new Set(ignorings(trees, sources).map(({ code = "", file, line }) => `${code}:${file}:${line}`));
    const sorted = [...warnings.found].sort(([left], [right]) => left - right).map(([, warning]) => warning);
    return sorted.filter(
      ({ code, span }) => !["", code].some((one) => ignored.has(`${one}:${span.file}:${span.line}`)),
    );
  }
  let found: Finding[] | undefined;
  return { sources, trees, program, hostFunctions, sightings, history, findings: () => (found ??= findings()) };
}

/** Reads a script with all that it includes, and the first rows of the files that it loads. It runs nothing. */
export function survey(text: string, options: CheckOptions = {}): Survey {
  const sources = new Sources();
  const diagnostics = new Diagnostics(sources);
  try {
    return surveyProgram(text, sources, diagnostics, options);
  } catch (error) {
    if (!(error instanceof RangeError && /call stack/.test(error.message))) throw error;
    diagnostics.report(nestedTooDeeply(MAX_NESTING), 0);
    const findings = (): Finding[] => diagnostics.all().map(withRepair);
    return { sources, trees: [], program: undefined, hostFunctions: new Map(), sightings: [], history: [], findings };
  }
}
