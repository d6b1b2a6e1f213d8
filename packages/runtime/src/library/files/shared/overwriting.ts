import { filesOf } from "../../../host/capabilities.js";
import type { Runtime } from "../../../run/runtime.js";

/** Warns of what is lost if these sheets replace a file. */
export type LossCheck = (path: string, sheetNames: readonly string[]) => void;

/** By absolute path. The loader leaves a function, so that a program which only saves carries no reader. */
export const lossChecks = (): Map<string, LossCheck> => new Map();

/** Call this while the old file is still there, in case warnings are errors. */
export function beforeSaving(rt: Runtime, path: string, sheetNames: readonly string[] = [""]): void {
  rt.state(lossChecks).get(filesOf(rt).resolve(path))?.(path, sheetNames);
}
