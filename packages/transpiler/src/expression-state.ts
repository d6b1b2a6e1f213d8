// What keeps one call of a compiled expression from affecting the next.

import { fillGlobal } from "@b4pjs/runtime/run/data.js";
import { hostParameters, type HostFunction } from "@b4pjs/runtime/run/host-functions.js";
import { READ_ONLY } from "@b4pjs/runtime/variables/protection.js";
import type { Scope } from "@b4pjs/runtime/variables/scope.js";
import { merge, snapshotOf } from "@b4pjs/runtime/variables/snapshot.js";
import { Variable } from "@b4pjs/runtime/variables/variable.js";
import { callsHost, ownFlags } from "./analyze/effects.js";
import { CHANGES_SETTINGS, CHANGES_TABLES, CHANGES_VARIABLES, IS_DYNAMIC } from "./ir/flags.js";
import type { Mention, Program } from "./ir/program.js";
import { contains } from "./ir/traverse.js";

const LEAVES_TRACES = CHANGES_SETTINGS | CHANGES_VARIABLES | IS_DYNAMIC;

/** If not, all calls can share one run, which is what lets a formula be as fast as JavaScript. */
export function mayLeaveTraces(
  { root, mentions }: Program,
  functions: Readonly<Record<string, HostFunction>>,
): boolean {
  // What a procedure prints or starts, such as a stopwatch, is state of the run too.
  const acts = ({ signature }: Mention): boolean => !signature?.functionOnly && (signature?.effects?.length ?? 0) > 0;
  const usesSystemVariable = contains(root.body, (node) => node.kind === "variable" && !node.binding);
  // The compiler allows for any host function to fill a table. Here the functions themselves are at hand.
  const fillsTable = Object.entries(functions).some(([name, given]) =>
    hostParameters(name, given).some(({ type }) => type === "new table"),
  );
  const changesTables = contains(root.body, (node) =>
    callsHost(node) ? fillsTable : (ownFlags(node) & CHANGES_TABLES) !== 0,
  );
  return (root.flags & LEAVES_TRACES) !== 0 || changesTables || usesSystemVariable || mentions.some(acts);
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
