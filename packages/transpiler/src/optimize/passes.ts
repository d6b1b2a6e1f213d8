import { analyzeEffects, narrowEffects } from "../analyze/effects.js";
import { inferTypes } from "../analyze/infer.js";
import { placeVariables } from "../analyze/storage.js";
import type { Statement } from "../ir/nodes.js";
import type { Program, Unit } from "../ir/program.js";
import { useCellAccess } from "./cell-access.js";
import { checkTypes } from "./check-types.js";
import { useColumnSites } from "./column-sites.js";
import { copyIntoLoops } from "./copy-into-loops.js";
import { countSteps } from "./count-steps.js";
import { callDirectly } from "./direct-calls.js";
import { dropHolds } from "./drop-holds.js";
import { useFastBuiltins } from "./fast-builtins.js";
import { foldConstants } from "./fold-constants.js";
import { growInPlace, keepSetsOwned } from "./grow-in-place.js";
import { inlineHolds } from "./inline-holds.js";
import { inlineMembers } from "./inline-members.js";
import { inlineTemps } from "./inline-temps.js";
import { keySearches } from "./key-searches.js";
import { useNativeOperators } from "./native-operators.js";
import { usePlainLiterals } from "./plain-literals.js";
import { rememberResults } from "./remember-results.js";
import { scanStrings } from "./scan-strings.js";
import { useSeriesForms } from "./series-forms.js";
import { shareConstants } from "./share-constants.js";
import { unboxNumerals } from "./unbox-numerals.js";
import { unboxTotals } from "./unbox-totals.js";

/** "general" is `--no-optimize`. "checked" infers types as "optimised" does, and has the run assert each of them. */
export type Mode = "general" | "checked" | "optimised";

export interface PassOptions {
  readonly mode: Mode;
  readonly maxSteps?: number;
  /** Called after each pass that runs. */
  readonly afterPass?: (name: string, program: Program) => void;
}

/** A pass that looks at no more than one of a unit's statements at a time. */
interface LocalPass {
  readonly local: (unit: Unit, program: Program) => void;
}

type Pass = readonly [
  name: string,
  modes: readonly Mode[],
  run: LocalPass | ((program: Program, options: PassOptions) => void),
];

const ALWAYS: readonly Mode[] = ["general", "checked", "optimised"];
const TYPED: readonly Mode[] = ["checked", "optimised"];
const OPTIMISED: readonly Mode[] = ["optimised"];

const locally = (local: LocalPass["local"]): LocalPass => ({ local });

/** Everything between lowering and generating, in order. */
export const PASSES: readonly Pass[] = [
  ["count steps", ALWAYS, (program, { maxSteps }) => maxSteps !== undefined && countSteps(program, maxSteps)],
  ["analyze effects", ALWAYS, analyzeEffects],
  ["place variables", ALWAYS, (program, { mode }) => placeVariables(program, mode !== "general")],
  ["fold constants", TYPED, locally(foldConstants)],
  ["plain literals", TYPED, usePlainLiterals],
  ["copy into loops", TYPED, copyIntoLoops],
  ["drop holds", ALWAYS, locally(dropHolds)],
  ["infer types", TYPED, inferTypes],
  ["narrow effects", OPTIMISED, narrowEffects],
  ["check types", ["checked"], locally(checkTypes)],
  ["grow in place", ALWAYS, locally(growInPlace)],
  ["key searches", OPTIMISED, locally(keySearches)],
  ["remember results", OPTIMISED, locally(rememberResults)],
  ["native operators", OPTIMISED, locally(useNativeOperators)],
  ["fast built-ins", OPTIMISED, locally(useFastBuiltins)],
  ["direct calls", OPTIMISED, locally(callDirectly)],
  ["inline temps", OPTIMISED, locally(inlineTemps)],
  ["keep sets owned", ALWAYS, locally(keepSetsOwned)],
  ["series forms", OPTIMISED, locally(useSeriesForms)],
  ["column sites", OPTIMISED, locally(useColumnSites)],
  ["cell access", OPTIMISED, locally(useCellAccess)],
  ["inline members", OPTIMISED, locally(inlineMembers)],
  ["unbox numerals", OPTIMISED, unboxNumerals],
  ["scan strings", OPTIMISED, locally(scanStrings)],
  ["unbox totals", OPTIMISED, locally(unboxTotals)],
  ["inline holds", OPTIMISED, locally(inlineHolds)],
  ["share constants", ALWAYS, locally(shareConstants)],
];

const STATEMENTS_AT_ONCE = 20;

/** A few statements go through all these passes while they are in the processor's cache. */
function runTogether(passes: readonly LocalPass[], program: Program): void {
  for (const unit of passes.length > 0 ? program.units : []) {
    const { body } = unit;
    const finished: Statement[][] = [];
    for (let start = 0; start < body.length; start += STATEMENTS_AT_ONCE) {
      unit.body = body.slice(start, start + STATEMENTS_AT_ONCE);
      for (const { local } of passes) local(unit, program);
      finished.push(unit.body);
    }
    unit.body = finished.flat();
  }
}

export function runPasses(program: Program, options: PassOptions): void {
  const waiting: LocalPass[] = [];
  for (const [name, modes, run] of PASSES) {
    if (!modes.includes(options.mode)) continue;
    const isLocal = "local" in run;
    if (isLocal) waiting.push(run);
    if (!isLocal || options.afterPass) runTogether(waiting.splice(0), program);
    if (!isLocal) run(program, options);
    options.afterPass?.(name, program);
  }
  runTogether(waiting, program);
}
