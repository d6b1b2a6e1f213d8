import { missingVariable } from "../errors/catalogue/language.js";
import type { Runtime } from "../run/runtime.js";
import { numberIn, type Value } from "../values/value.js";
import { Place } from "./place.js";
import { Variable } from "./variable.js";

// The bridge between B4P variables and the JavaScript bindings that optimised code keeps them in.

export const place = (root: Variable, ...keys: Value[]): Place => new Place(root, keys);

/** A function's own variable that nothing can reach by name. */
export const local = (rt: Runtime, name: string, value?: Value): Variable => new Variable(name, value, rt.scope);

/** What the caller of the program has supplied for a global binding, if anything. */
export const supplied = (rt: Runtime, name: string): Value | undefined => rt.globals.variables.get(name)?.value;

/** Puts supplied variables where no name finds them, because functions use these names for their own variables. */
export function setAside({ globals: { variables } }: Runtime, ...names: string[]): void {
  for (const name of names) {
    const variable = variables.get(name);
    if (variable) variables.set(`\0${name}`, variable).delete(name);
  }
}

/** Reads a global binding that may not have been assigned. The caller of the program may have supplied it. */
export const globalValue = (rt: Runtime, name: string, value: Value | undefined): Value =>
  value === undefined ? rt.globals.variable(name).get() : value;

export function localValue(name: string, value: Value | undefined): Value {
  if (value === undefined) throw missingVariable(name);
  return value;
}

type Bindings = Record<string, Value | undefined>;

export const sharedBindings = (): { read?: () => Bindings } => ({});

/** Makes the final values of global bindings visible to the caller, whose calls may go on changing the `shared` ones. */
export function publish(rt: Runtime, bindings: Bindings, shared?: () => Bindings): void {
  // One that was never assigned holds undefined, or NaN if a loop has declared it a number.
  for (const [name, value] of Object.entries(bindings))
    if (!Number.isNaN(value)) writeBack(rt.globals.slot(name), value);
  if (shared) rt.state(sharedBindings).read = shared;
}

/** No reference or protection is involved, so a loop may work on a copy. */
export const isUnshared = (variable: Variable): boolean => variable.isPlain && variable.locks === 0;

export const holdsNumeral = (variable: Variable): boolean =>
  isUnshared(variable) && numberIn(variable.value ?? null) !== undefined;

export function writeBack(variable: Variable, value: Value | undefined): void {
  if (value !== undefined) variable.set(value);
}
