// A table reference whose column is computed, or that names a lookup or a range, goes to a function for its shape.

import { SEES_NUMERAL_TEXT, SEES_SUBTYPE, Soft, toSet } from "@b4pjs/runtime/declarations";
import * as build from "../ir/build.js";
import type { CellsPlace, Expression, Read, Store } from "../ir/nodes.js";
import type { Operation } from "../ir/operations.js";
import type { Unit } from "../ir/program.js";
import { rewrite } from "../ir/traverse.js";
import { mayBe, SET, SOFT } from "../ir/types.js";

const SEES_TEXT = SEES_NUMERAL_TEXT | SEES_SUBTYPE;

/** Nothing looks at how the numeral that it gives was written. */
export const dropsText = ({ demand }: Expression): boolean => demand !== undefined && !(demand & SEES_TEXT);

/** The same for the elements of the set that it gives. */
const dropsElementText = ({ demand }: Expression): boolean => demand !== undefined && !(demand & (SEES_TEXT << 3));

/** A whole row or column, a pattern or a range, which may have been worked out ahead. */
export const isSeveral = (part: Expression): boolean =>
  part.kind === "given" ||
  build.isOperation(part, "Span", "Pattern") ||
  (part.kind === "temp" && part.temp.isSpecifier);

/** How far `'<.'` and its kin lie from the current column. */
export function shiftOf(column: Expression): number | undefined {
  const text = column.kind === "constant" && column.value instanceof Soft ? column.value.text : "";
  return /^[<>]*\.$/.test(text) ? text.replaceAll("<", "").length - text.replaceAll(">", "").length : undefined;
}

export const endsOf = (part: Expression | undefined): readonly Expression[] | undefined =>
  part && build.isOperation(part, "Span") ? part.operands : undefined;
export const isOpen = (end: Expression): boolean => end.kind === "constant" && end.value === undefined;

/** Whether it may be `'.'` or a neighbour of that, or a set with one. */
export function mayBeCurrent(column: Expression): boolean {
  if (column.kind === "set") return column.elements.some(mayBeCurrent);
  if (column.kind !== "constant") return mayBe(column.type, SOFT | SET);
  return toSet(column.value ?? null).some((part) => shiftOf(build.constant(part, column.at)) !== undefined);
}

/** A named table stands for itself, unless the reference may need the current row or column too. */
export function whereOf({ table, context, parts: [column, row, wanted] }: CellsPlace): Expression | undefined {
  if (!table) return context;
  const columns = [...(endsOf(column) ?? [column]), ...(wanted ? [wanted] : [])];
  return row && context.kind !== "operate" && !columns.some(mayBeCurrent) ? table : undefined;
}

function reading(read: Read, place: CellsPlace, where: Expression): Expression | undefined {
  const [column, row, wanted] = place.parts;
  const isPlain = dropsText(read);
  const call = (operation: Operation, ...args: readonly Expression[]): Expression =>
    build.operate(operation, read.at, [where, ...args], read.type);
  const shift = row ? undefined : shiftOf(column);
  if (shift !== undefined)
    return call(isPlain ? "currentValue" : "currentCell", ...(shift ? [build.constant(shift, read.at)] : []));
  if (!place.parts.some(isSeveral)) return call(wanted ? "lookUp" : isPlain ? "valueAt" : "cellAt", ...place.parts);
  const [across, down] = [endsOf(column), endsOf(row)];
  if (wanted) return undefined;
  const arePlain = dropsElementText(read);
  if (down && !isSeveral(column)) return arePlain ? call("valuesDown", column, ...down) : undefined;
  if (!across || (row && isSeveral(row))) return undefined;
  return call(arePlain ? "valuesAcross" : "cellsAcross", ...across, ...(row ? [row] : []));
}

function writing({ value, at }: Store, { parts }: CellsPlace, where: Expression): Expression | undefined {
  const [column, row = build.constant(undefined, at), wanted] = parts;
  if (parts.some(isSeveral)) return undefined;
  if (wanted) return build.operate("setLookedUp", at, [where, ...parts, value]);
  const shift = parts.length === 1 ? shiftOf(column) : undefined;
  if (shift === undefined) return build.operate("setCellAt", at, [where, column, row, value]);
  return build.operate("setCurrentCell", at, [where, value, ...(shift ? [build.constant(shift, at)] : [])]);
}

export function useCellAccess(unit: Unit): void {
  rewrite(unit, {
    expression(node) {
      if ((node.kind !== "read" && node.kind !== "store") || node.place.kind !== "cells") return node;
      const where = whereOf(node.place);
      return where && (node.kind === "read" ? reading(node, node.place, where) : writing(node, node.place, where));
    },
  });
}
