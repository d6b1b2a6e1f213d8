// What keeps one call of a compiled expression from affecting the next.

import { builtinSignature } from "@b4pjs/runtime/library/signatures.js";
import { fillGlobal } from "@b4pjs/runtime/run/data.js";
import { READ_ONLY } from "@b4pjs/runtime/variables/protection.js";
import type { Scope } from "@b4pjs/runtime/variables/scope.js";
import { merge, snapshotOf } from "@b4pjs/runtime/variables/snapshot.js";
import { Variable } from "@b4pjs/runtime/variables/variable.js";
import { dependenciesOf } from "./analyze/dependencies.js";
import type { Translation } from "./translate.js";

function onlyComputes(name: string): boolean {
  const builtin = builtinSignature(name);
  return builtin !== undefined && !builtin.reaches && (builtin.functionOnly || builtin.chapter === "selection");
}

/** If not, all calls can share one run, which is what lets a formula be as fast as JavaScript. */
export function mayLeaveTraces({ program, calls, printed }: Translation, hostFunctions: object): boolean {
  const { variables, functions } = dependenciesOf(program!, calls);
  return (
    program!.root.usage.isDynamic ||
    variables.written.length > 0 ||
    printed!.code.includes("system-variables") ||
    !functions.every((name) => Object.hasOwn(hostFunctions, name) || onlyComputes(name))
  );
}

function makeReadOnly(variable: Variable): void {
  variable.children().forEach(makeReadOnly);
  variable.configure(undefined, READ_ONLY);
}

/** Converts the constants once, for any number of runs. Protection slows reading, so it is only for code that writes. */
export function constantsSetter(constants: object, isProtected: boolean): (globals: Scope) => void {
  const snapshots = Object.entries(constants).map(([name, data]) => {
    const variable = new Variable(name);
    fillGlobal(variable, data);
    return [name, snapshotOf(variable)] as const;
  });
  return (globals) => {
    for (const [name, snapshot] of snapshots) {
      merge(globals.slot(name), snapshot, "");
      if (isProtected) makeReadOnly(globals.slot(name));
    }
  };
}
