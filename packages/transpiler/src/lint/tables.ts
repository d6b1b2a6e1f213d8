import type { Loss } from "../analyze/tables/facts.js";
import type { Sighting } from "../analyze/tables/table-flow.js";
import { constantString } from "../ir/constants.js";
import type { AnyNode } from "../ir/nodes.js";
import type { Program } from "../ir/program.js";
import { forEachChild, walk } from "../ir/traverse.js";
import { skippedHeader, unknownHeader, unknownTable } from "./catalogue.js";
import { listed, nearestName, type Warnings } from "./findings.js";

/** The texts that conditions look for. A script that tests for a name knows that it may be missing. */
function testedNames({ units }: Program): Set<string> {
  const names = new Set<string>();
  const collect = (node: AnyNode): void => {
    if (node.kind === "constant") names.add(constantString(node) ?? "");
    else if (node.kind === "builtin" && node.signature.effects?.includes("reads tables")) return;
    else if (node.kind !== "cells") forEachChild(node, collect);
  };
  for (const { body } of units)
    walk(body, (node) => (node.kind === "if" || node.kind === "conditional") && collect(node.test));
  return names;
}

export function warnOfTables(
  program: Program,
  sightings: readonly Sighting[],
  isStandalone: boolean,
  warnings: Warnings,
): void {
  const missing = sightings.filter(({ isMissing }) => isMissing);
  const skipped = sightings.filter(({ isMissing, resembles }) => !isMissing && resembles !== undefined);
  const tested = missing.length + skipped.length > 0 ? testedNames(program) : new Set();
  const reported = new Set<string>();
  const fate = ({ at, newName }: Loss, from: number, gone: string): string =>
    `It was ${newName === undefined ? gone : `renamed to '${newName}'`} on ${warnings.lineOf(at, from)}.`;

  for (const { at, name, table, resembles } of skipped) {
    if (!tested.has(name)) warnings.addForName(skippedHeader(table, name, resembles!), at, name, resembles);
  }
  for (const { role, at, name, table, fact, others = [] } of missing) {
    if (tested.has(name)) continue;
    const known = role === "table" ? others : fact.columns.map((column) => column.name);
    const loss = role === "table" ? fact.loss : fact.lostColumns.find((lost) => lost.name === name);
    const meant = loss ? loss.newName : nearestName(name, known);
    const hint = loss
      ? fate(loss, at, role === "table" ? "deleted" : "dropped")
      : meant !== undefined
        ? `Did you mean '${meant}'?`
        : role === "table"
          ? "The script has not made it by then."
          : `It has ${listed(known)}.`;
    if (role === "table" && !loss && meant === undefined) {
      // A name that resembles none of the script's own may be one that its caller supplies.
      if (!isStandalone || reported.has(name)) continue;
      reported.add(name);
    }
    warnings.addForName(
      role === "table" ? unknownTable(name, hint) : unknownHeader(table, name, hint),
      at,
      name,
      meant,
    );
  }
}
