import { analyzeEffects } from "../analyze/effects.js";
import { inferTypes } from "../analyze/infer.js";
import { placeVariables } from "../analyze/storage.js";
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

type Pass = readonly [name: string, modes: readonly Mode[], run: (program: Program, options: PassOptions) => void];

const ALWAYS: readonly Mode[] = ["general", "checked", "optimised"];
const TYPED: readonly Mode[] = ["checked", "optimised"];
const OPTIMISED: readonly Mode[] = ["optimised"];

const eachUnit = (run: (unit: Unit, program: Program) => void) => (program: Program) => {
  for (const unit of program.units) run(unit, program);
};

/** Everything between lowering and generating, in order. */
export const PASSES: readonly Pass[] = [
  ["count steps", ALWAYS, (program, { maxSteps }) => maxSteps !== undefined && countSteps(program, maxSteps)],
  ["analyze effects", ALWAYS, analyzeEffects],
  ["place variables", ALWAYS, (program, { mode }) => placeVariables(program, mode !== "general")],
  ["fold constants", TYPED, eachUnit(foldConstants)],
  ["plain literals", TYPED, usePlainLiterals],
  ["copy into loops", TYPED, copyIntoLoops],
  ["drop holds", ALWAYS, eachUnit(dropHolds)],
  ["infer types", TYPED, inferTypes],
  ["check types", ["checked"], eachUnit(checkTypes)],
  ["grow in place", ALWAYS, eachUnit(growInPlace)],
  ["key searches", OPTIMISED, eachUnit(keySearches)],
  ["remember results", OPTIMISED, eachUnit(rememberResults)],
  ["native operators", OPTIMISED, eachUnit(useNativeOperators)],
  ["fast built-ins", OPTIMISED, eachUnit(useFastBuiltins)],
  ["direct calls", OPTIMISED, eachUnit(callDirectly)],
  ["inline temps", OPTIMISED, eachUnit(inlineTemps)],
  ["keep sets owned", ALWAYS, eachUnit(keepSetsOwned)],
  ["column sites", OPTIMISED, useColumnSites],
  ["cell access", OPTIMISED, eachUnit(useCellAccess)],
  ["inline members", OPTIMISED, eachUnit(inlineMembers)],
  ["unbox numerals", OPTIMISED, unboxNumerals],
  ["scan strings", OPTIMISED, eachUnit(scanStrings)],
  ["unbox totals", OPTIMISED, eachUnit(unboxTotals)],
  ["inline holds", OPTIMISED, eachUnit(inlineHolds)],
  ["share constants", ALWAYS, eachUnit(shareConstants)],
];

export function runPasses(program: Program, options: PassOptions): void {
  for (const [name, modes, run] of PASSES) {
    if (!modes.includes(options.mode)) continue;
    run(program, options);
    options.afterPass?.(name, program);
  }
}
