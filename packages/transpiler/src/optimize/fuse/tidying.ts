import type { Signature } from "@b4pjs/runtime/declarations";
import * as build from "../../ir/build.js";
import type { CellsPlace, Expression } from "../../ir/nodes.js";
import { STRING } from "../../ir/types.js";

/** What tells one column from another: a constant, or a variable. */
function columnIn({ table, context, parts }: CellsPlace): unknown[] | undefined {
  const [column] = parts;
  const name = column.kind === "constant" ? JSON.stringify(column.value) : build.readBinding(column);
  return !table && parts.length === 1 && context.kind === "temp" && name ? [context.temp, name] : undefined;
}

type Untouched = Signature["leavesAlone"];

/** If the value is the cell itself, put through functions that tidy text: the cells that all of them leave alone. */
export function untouchedBy(value: Expression, cell: CellsPlace): Untouched {
  const through = (own: Untouched, inner: Expression): Untouched => {
    const rest = own && untouchedBy(inner, cell);
    return rest === "trimmed" ? own : rest;
  };
  if (value.kind === "read" && value.place.kind === "cells") {
    const [written, read] = [columnIn(cell), columnIn(value.place)];
    return written?.every((part, index) => part === read?.[index]) ? "trimmed" : undefined;
  }
  if (value.kind === "builtin")
    return value.args.length === 1 ? through(value.signature.leavesAlone, value.args[0]) : undefined;
  // On text these change only letters and blanks.
  if (build.isOperation(value, "plus", "minus", "not", "squeeze"))
    return value.operands[0].type === STRING ? through("numerals", value.operands[0]) : undefined;
  const kept = value.kind === "native" && value.operator === "??" ? value.operands[1] : undefined;
  return kept?.kind === "ask" && kept.member === "keep" ? untouchedBy(kept.args![0], cell) : undefined;
}
