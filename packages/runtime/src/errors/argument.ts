import type { Value } from "../values/value.js";
import { invalidArgument, invalidCall } from "./catalogue/language.js";
import { B4PError } from "./error.js";

function unattributed(error: B4PError): B4PError {
  error.needsFunctionName = true;
  return error;
}

/** An argument of the wrong type or outside its domain. The running built-in adds its own name. */
export function badArgument(parameter: string, expected: string, found: Value): B4PError {
  return unattributed(invalidArgument(parameter, expected, found));
}

/** Arguments that do not fit together. The running built-in adds its own name. */
export function badCall(problem: string, hint?: string): B4PError {
  return unattributed(invalidCall(problem, hint));
}

/** Puts the function's name before the message of an error from `badArgument` or `badCall`. */
export function attributeTo<Thrown>(functionName: string, error: Thrown): Thrown {
  if (error instanceof B4PError && error.needsFunctionName) {
    error.needsFunctionName = false;
    error.message = `${functionName}(): ${error.message}`;
  }
  return error;
}

export function wrongCountMessage(name: string, expected: string, count: number): string {
  return `'${name}' takes ${expected} parameter${expected === "1" || expected === "at least 1" ? "" : "s"}, but ${count} ${count === 1 ? "is" : "are"} given.`;
}
