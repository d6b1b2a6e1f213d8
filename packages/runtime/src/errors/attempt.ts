import { B4PError } from "./error.js";

/** Undefined where the action fails with a B4P error. */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof B4PError) return undefined;
    throw error;
  }
}
