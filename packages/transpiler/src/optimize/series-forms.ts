// `sum( [A..C] )` and its kin get the numbers of their range without a set being made.

import * as build from "../ir/build.js";
import type { BuiltinCall, CellsPlace, Expression } from "../ir/nodes.js";
import type { Unit } from "../ir/program.js";
import { rewrite } from "../ir/traverse.js";
import { ANY } from "../ir/types.js";
import { dropsText, endsOf, isSeveral, whereOf } from "./cell-access.js";

/** The cells that are the only argument of a built-in with a `series` form. */
export function seriesCells({ signature, args }: BuiltinCall): CellsPlace | undefined {
  const [read] = args;
  if (args.length !== 1 || read.kind !== "read" || read.place.kind !== "cells") return undefined;
  return read.place.parts.length <= 2 && signature.fast?.forms.includes("series") ? read.place : undefined;
}

/** `min` and `max` give one of the cells as it was written. */
export const dropsTextOf = (call: BuiltinCall): boolean => call.signature.returns === "numeral" || dropsText(call);

function withSeriesForm(call: BuiltinCall): Expression | undefined {
  const place = seriesCells(call);
  if (!place) return undefined;
  const where = whereOf(place);
  const [column, row] = place.parts;
  const [across, down] = [endsOf(column), endsOf(row)];
  const parts = across ? [...across, ...(row ? [row] : [])] : down && [column, ...down];
  if (!where || !parts || parts.some(isSeveral)) return undefined;
  const operands = [where, build.constant(dropsTextOf(call), place.at), ...parts];
  const cells = build.operate(across ? "numbersAcross" : "numbersDown", place.at, operands, ANY);
  return { ...call, form: "series", args: [cells] };
}

export function useSeriesForms(unit: Unit): void {
  rewrite(unit, { expression: (node) => (node.kind === "builtin" ? withSeriesForm(node) : node) });
}
